// The `Compiler` for TypeScript 7, which runs in a separate process. Its AST has the classic shape, but different
// types.
import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import type ts from "typescript";
import type * as Ast from "typescript-7/ast";
import type * as Sync from "typescript-7/sync";
import type { Checker, Compiler, ParsedConfig, Diagnostic, Program, Project, ResolveModule, TsApi } from "./index";

/** The entries `typescript/sync` and `typescript/ast`. */
export interface NativeModules {
  readonly sync: typeof Sync;
  readonly ast: typeof Ast;
}

const EMPTY_PROJECT_ERRORS = [18002, 18003];

export function nativeCompiler(native: NativeModules): Compiler {
  const api = new native.sync.API();
  return {
    readConfig(path): ParsedConfig {
      const parsed = api.parseConfigFile(path);
      const { fileNames, options, projectReferences = [] } = parsed;
      // The errors from `parseConfigFile` leave out syntax errors.
      const errors = [api.readConfigFile(path).error ?? [], parsed.errors].flat();
      let resolver: Sync.ModuleResolver | undefined;
      const resolveModule: ResolveModule = (name, from) => {
        const resolve = (mode?: Sync.ResolutionMode): string | undefined =>
          (resolver ??= api.createModuleResolver(options)).resolveModuleName(name, dirname(from), mode).resolvedModule
            ?.resolvedFileName;
        return resolve() ?? resolve(native.sync.ModuleKind.ESNext);
      };
      const open = (files: string[]): Project => ({
        ...projectOf(native, api, parsed, files),
        folder: dirname(path),
        resolveModule,
      });
      return {
        resolveModule,
        load(files, use) {
          const project = open([...files]);
          try {
            return project.compile(new Map(), (program) => use(project.ts, program));
          } finally {
            project.close();
          }
        },
        fileNames,
        options,
        references: projectReferences.map(({ path }) => (path.endsWith(".json") ? path : `${path}/tsconfig.json`)),
        errors: errors.filter(({ code }) => !EMPTY_PROJECT_ERRORS.includes(code)).map(({ text }) => text),
        open: (moreFiles) => open([...fileNames, ...moreFiles]),
      };
    },
    close: () => api.close(),
  };
}

function projectOf(
  native: NativeModules,
  api: Sync.API,
  config: Sync.ParsedCommandLine,
  fileNames: string[],
): Omit<Project, "folder" | "resolveModule"> {
  const { options, projectReferences } = config;
  const settings = {
    rootFiles: fileNames,
    compilerOptions: { ...options, noCheck: false },
    options: { projectReferences },
  };
  const base = api.createSnapshot({ createPrograms: [settings] });
  const [{ id }] = base.operation.createdPrograms;
  const syntax: Record<keyof TsApi, unknown> = { ...native.sync, ...native.ast };
  return {
    ts: syntax as TsApi,
    options,
    fileNames,
    // Read from disk, because asking the compiler for the file would transfer its whole AST.
    textOf: (name) => (existsSync(name) ? readFileSync(name, "utf8") : ""),
    compile(texts, use) {
      if (!texts.size) return use(programOf(native, base.getProject(id)!));
      const fileSystem = { kind: "layer", files: Object.fromEntries(texts) } as const;
      const edited = base.update({ fileSystem, ensurePrograms: true });
      try {
        return use(programOf(native, edited.getProject(id)!));
      } finally {
        edited.dispose();
      }
    },
    close: () => base.dispose(),
  };
}

function programOf({ sync }: NativeModules, project: Sync.Project): Program {
  const { program, checker } = project;
  const toDiagnostics = (diagnostics: readonly Sync.Diagnostic[]): Diagnostic[] =>
    diagnostics.map((each) => ({
      position: each.pos,
      code: each.code,
      text: sync.flattenDiagnosticMessage(each, "\n"),
    }));
  const classic = <Node extends ts.Node>(node: Ast.Node | undefined): Node | undefined => node as Node | undefined;
  return {
    checker: checker satisfies Checker<Ast.Node> as unknown as Checker,
    isStrictByDefault: true,
    fileNames: () => program.getSourceFileNames(),
    file: (name) => classic(program.getSourceFile(name)),
    syntaxErrors: (name) => toDiagnostics(program.getSyntacticDiagnostics(name)),
    typeErrors: (name) => toDiagnostics(program.getSemanticDiagnostics(name)),
    declarationErrors: (name) => toDiagnostics(program.getDeclarationDiagnostics(name)),
    constituentsOf: (type: Sync.UnionOrIntersectionType) => type.getTypes(),
    typeArgumentsOf(type: Sync.TypeReference) {
      if (type.getAliasSymbol()) return type.getAliasTypeArguments();
      return type.objectFlags & sync.ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
    },
    symbolOf: (type: Sync.Type) => type.getAliasSymbol() ?? type.getSymbol(),
    declarationsOf: (symbol: Sync.Symbol) =>
      symbol.declarations.flatMap((each) => classic<ts.Declaration>(each.resolve(project)) ?? []),
    declaringFilesOf: (symbol: Sync.Symbol) => symbol.declarations.map(({ path }) => path),
    indexSignaturesOf: (type: Sync.Type) =>
      checker.getIndexInfosOfType(type).map(({ keyType, valueType }) => ({ keyType, type: valueType })),
    moduleSymbolOf: (name) => (program.getSourceFileMetadata(name) ? checker.getSymbolOfSourceFile(name) : undefined),
    exportEqualsOf: (module: Sync.Symbol) => module.getExports().get("export=" as Ast.__String),
    resolveName: (name, meaning, at) => checker.resolveName(name, meaning, at as unknown as Ast.Node),
  };
}

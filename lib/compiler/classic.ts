// The `Compiler` for TypeScript 5 and 6, which run in this process.
import { posix } from "node:path";
import type ts from "typescript";
import type { Compiler, ParsedConfig, Diagnostic, Program, Project, ResolveModule } from "./index";

export type TypeScript = typeof ts;

/** A host method that the compiler supports, though its published types do not list it. */
interface Host extends ts.CompilerHost {
  useSourceOfProjectReferenceRedirect(): boolean;
}
type LoadedFile = ts.SourceFile & { redirectInfo?: { unredirected: ts.SourceFile } };

/**
 * "No inputs were found" and "The files list is empty". These are ignored, since the tsconfig may exist only for the
 * test files that we add.
 */
const EMPTY_PROJECT_ERRORS = [18002, 18003];

export function classicCompiler(ts: TypeScript): Compiler {
  const declarations = new Map<string, ts.SourceFile>();
  return { readConfig: (path) => readConfig(ts, path, declarations), close() {} };
}

/**
 * @param declarations A cache of the last program's `.d.ts` files. The projects of one repository load mostly the same
 * ones.
 */
function readConfig(ts: TypeScript, path: string, declarations: Map<string, ts.SourceFile>): ParsedConfig {
  const problems: ts.Diagnostic[] = [];
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (each: ts.Diagnostic) => problems.push(each) };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host);
  if (parsed) problems.push(...ts.getConfigFileParsingDiagnostics(parsed));
  const { fileNames = [], options = {}, projectReferences = [] } = parsed ?? {};
  return {
    resolveModule: resolverFor(ts, options),
    load(rootNames, use) {
      const [disk, last] = [createHost(ts, options), new Map(declarations)];
      declarations.clear();
      const host: Host = {
        ...disk,
        getSourceFile(name, version) {
          const key = `${(version as ts.CreateSourceFileOptions).impliedNodeFormat} ${name}`;
          const file = last.get(key) ?? disk.getSourceFile(name, version);
          if (file?.isDeclarationFile) declarations.set(key, file);
          return file;
        },
        // JSDoc can be skipped: it carries no types in TypeScript files, and this program is never asked for type
        // errors.
        ...(ts.JSDocParsingMode && { jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo }),
      };
      const program = ts.createProgram({ rootNames, options, projectReferences, host });
      last.clear();
      return use(ts, programOf(ts, program));
    },
    fileNames,
    options,
    references: projectReferences.map((each) => ts.resolveProjectReferencePath(each)),
    errors: problems
      .filter(({ code }) => !EMPTY_PROJECT_ERRORS.includes(code))
      .map((each) => toDiagnostic(ts, each).text),
    open(moreFiles) {
      const settings = { rootNames: [...fileNames, ...moreFiles], options: withoutNoCheck(options), projectReferences };
      return projectOf(ts, ts.createProgram({ ...settings, host: createHost(ts, options) }));
    },
  };
}

export function resolverFor(ts: TypeScript, options: ts.CompilerOptions): ResolveModule {
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
  return (name, from) => {
    const resolve = (mode?: ts.ResolutionMode): string | undefined =>
      ts.resolveModuleName(name, from, options, ts.sys, cache, undefined, mode).resolvedModule?.resolvedFileName;
    return resolve() ?? resolve(ts.ModuleKind.ESNext);
  };
}

function withoutNoCheck(options: ts.CompilerOptions): ts.CompilerOptions {
  // A spread would lose the non-enumerable `configFile`, which the compiler uses to find its own project among the
  // references.
  if (!options.noCheck) return options;
  return Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(options), noCheck: { value: false } });
}

/** The host reads the source of a referenced project, so that project need not be built first. */
function createHost(ts: TypeScript, options: ts.CompilerOptions): Host {
  return {
    ...ts.createCompilerHost(options),
    ...(ts.JSDocParsingMode && { jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors }),
    useSourceOfProjectReferenceRedirect: () => true,
  };
}

/**
 * Each program that this compiles shares its unedited files with `base`. It has its own checker, which is freed with
 * it.
 */
export function projectOf(ts: TypeScript, base: ts.Program): Project {
  const options = withoutNoCheck(base.getCompilerOptions());
  const disk = createHost(ts, options);
  const added = new Map<string, ts.SourceFile | undefined>();
  const projectReferences = base.getProjectReferences();

  function sourceFileFor(
    name: string,
    version: ts.ScriptTarget | ts.CreateSourceFileOptions,
  ): ts.SourceFile | undefined {
    const file: LoadedFile | undefined = base.getSourceFile(name);
    // The compiler stores a duplicate copy of a package as a redirect to the first copy.
    if (file) return file.redirectInfo?.unredirected ?? file;
    if (!added.has(name)) added.set(name, disk.getSourceFile(name, version));
    return added.get(name);
  }

  return {
    ts,
    options,
    folder: folderOf(base),
    resolveModule: resolverFor(ts, options),
    fileNames: base.getRootFileNames().flatMap((name) => base.getSourceFile(name)?.fileName ?? []),
    textOf: (name) => base.getSourceFile(name)!.text,
    compile(texts, use) {
      const host: Host = {
        ...disk,
        getCurrentDirectory: () => base.getCurrentDirectory(),
        fileExists: (name) => base.getSourceFile(name) !== undefined || disk.fileExists(name),
        getSourceFile: (name, version) =>
          texts.has(name) ? ts.createSourceFile(name, texts.get(name)!, version) : sourceFileFor(name, version),
      };
      const settings = { rootNames: base.getRootFileNames(), options, host, oldProgram: base };
      return use(programOf(ts, ts.createProgram({ ...settings, ...(projectReferences && { projectReferences }) })));
    },
    close() {},
  };
}

/** The folder of the program's tsconfig. */
export function folderOf(program: ts.Program): string {
  const { configFilePath } = program.getCompilerOptions();
  return typeof configFilePath === "string" ? posix.dirname(configFilePath) : program.getCurrentDirectory();
}

export function programOf(ts: TypeScript, program: ts.Program): Program {
  // Creating the checker also sets each node's `parent`.
  const checker = program.getTypeChecker();
  const errorsBy =
    (find: (file: ts.SourceFile) => readonly ts.Diagnostic[]) =>
    (name: string): Diagnostic[] =>
      find(program.getSourceFile(name)!).map((each) => toDiagnostic(ts, each));
  return {
    checker,
    isStrictByDefault: parseInt(ts.version) > 5,
    fileNames: () => program.getSourceFiles().map(({ fileName }) => fileName),
    file: (name) => program.getSourceFile(name),
    syntaxErrors: errorsBy((file) => program.getSyntacticDiagnostics(file)),
    typeErrors: errorsBy((file) => program.getSemanticDiagnostics(file)),
    declarationErrors: errorsBy((file) => program.getDeclarationDiagnostics(file)),
    constituentsOf: (type: ts.UnionOrIntersectionType) => type.types,
    typeArgumentsOf: (type: ts.TypeReference) =>
      type.aliasTypeArguments ?? (type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []),
    symbolOf: (type: ts.Type) => type.aliasSymbol ?? type.getSymbol(),
    declarationsOf: (symbol: ts.Symbol) => symbol.declarations ?? [],
    declaringFilesOf: (symbol: ts.Symbol) => (symbol.declarations ?? []).map((each) => each.getSourceFile().fileName),
    indexSignaturesOf: (type: ts.Type) => checker.getIndexInfosOfType(type),
    moduleSymbolOf(name) {
      const file = program.getSourceFile(name);
      return file && checker.getSymbolAtLocation(file);
    },
    exportEqualsOf: (module: ts.Symbol) => module.exports?.get(ts.InternalSymbolName.ExportEquals),
    resolveName: (name, meaning, at) => checker.resolveName(name, at, meaning, false),
  };
}

function toDiagnostic(ts: TypeScript, { start = 0, code, messageText }: ts.Diagnostic): Diagnostic {
  return { position: start, code, text: ts.flattenDiagnosticMessageText(messageText, "\n") };
}

// The graph of the project's run-time imports.
import type ts from "typescript";
import { isStringLiteralLike, nodesIn } from "../compiler/syntax";
import type { Fakes } from "../fakes";
import { isProjectSource } from "../fakes/modules";
import { type Aliases, ASSET, isRelative } from "./missing-module";

interface RuntimeImports {
  readonly files: readonly string[];
  /** Whether it may load other files too, through a computed path or a file that the compiler has not read. */
  readonly hasUnknown: boolean;
}

export class ImportGraph {
  private readonly known = new Map<string, RuntimeImports>();

  constructor(
    private readonly fakes: Fakes,
    private readonly aliases: Aliases,
  ) {}

  /** Whether `from` may load `target`, directly or indirectly. */
  mayReach(from: string, target: string): boolean {
    const reached = new Set([from]);
    for (const name of reached) {
      const { files, hasUnknown } = this.of(name);
      if (hasUnknown || files.includes(target)) return true;
      for (const file of files) reached.add(file);
    }
    return false;
  }

  of(fileName: string): RuntimeImports {
    if (!this.known.has(fileName)) {
      const file = /\.json$/.test(fileName) ? null : this.fakes.code.program.file(fileName);
      this.known.set(fileName, file ? this.read(file) : { files: [], hasUnknown: file === undefined });
    }
    return this.known.get(fileName)!;
  }

  private read(file: ts.SourceFile): RuntimeImports {
    const { code, modules } = this.fakes;
    const { ts } = code;
    const paths: (ts.Node | undefined)[] = [];
    for (const each of file.statements) {
      if (
        ts.isImportDeclaration(each)
          ? !isTypeOnly(each)
          : ts.isExportDeclaration(each) && each.moduleSpecifier && !each.isTypeOnly
      )
        paths.push((each as ts.ImportDeclaration).moduleSpecifier);
      else if (ts.isImportEqualsDeclaration(each) && "expression" in each.moduleReference)
        paths.push(each.moduleReference.expression);
    }
    // Most files have no `import()` or `require()`, so walking their nodes can be skipped.
    for (const call of /\b(import|require)\w*\s*[(.<]/.test(file.text)
      ? nodesIn(file).filter(ts.isCallExpression)
      : []) {
      const isMocksPath = ts.isCallExpression(call.parent) && code.meaningOf(call.parent)?.kind === "mockModule";
      if (call.expression.getText().startsWith("import.meta.glob")) paths.push(undefined);
      else if (code.meaningOf(call)?.kind === "module" && !isMocksPath) paths.push(call.arguments[0]);
    }
    const files: string[] = [];
    let hasUnknown = false;
    for (const path of paths) {
      const name = path && isStringLiteralLike(code, path) ? path.text : undefined;
      const found = name === undefined ? undefined : modules.at(name, file);
      if (found?.fileName && isProjectSource(found.fileName)) files.push(found.fileName);
      else if (name === undefined) hasUnknown = true;
      else if (isRelative(name) || this.aliases(name).length) hasUnknown ||= !ASSET.test(name);
      else hasUnknown ||= !found && /^[~#]|^@\//.test(name);
    }
    return { files, hasUnknown };
  }
}

export function isTypeOnly({ importClause }: ts.ImportDeclaration): boolean {
  return importClause !== undefined && /^type\s+[^,\s]/.test(importClause.getText());
}

// The test code of one program: which files it is, and what each name in it refers to.
import type ts from "typescript";
import type { Checker, Program, TsApi } from "../compiler";
import { nodesIn, withoutAlias } from "../compiler/syntax";
import { isImport, Origins } from "./origins";
import { TEST_BLOCKS, type CallMeaning } from "./libraries";

/** The properties through which a node may declare names. */
interface MaybeDeclaration {
  readonly name?: ts.Identifier | ts.BindingPattern;
  readonly statements?: readonly ts.Node[];
  readonly parameters?: readonly ts.Node[];
  readonly initializer?: ts.Node;
  readonly variableDeclaration?: ts.Node;
  readonly declarationList?: ts.Node;
  readonly declarations?: readonly ts.Node[];
}

export class TestCode {
  readonly checker: Checker;
  readonly origins: Origins;
  /** These are in lower case, since the compiler may return paths that way. */
  private readonly fileNames: ReadonlySet<string>;
  private readonly scopes = new Map<ts.Node, Map<string, ts.NamedDeclaration>>();
  private readonly declarations = new Map<ts.Node, ts.NamedDeclaration | undefined>();
  private readonly blocks = new Map<ts.Node, ts.Node>();

  constructor(
    readonly ts: TsApi,
    readonly program: Program,
    readonly files: ReadonlySet<ts.SourceFile>,
  ) {
    this.checker = program.checker;
    this.origins = new Origins(ts, this);
    this.fileNames = new Set([...files].map(({ fileName }) => fileName.toLowerCase()));
  }

  has(node: ts.Node): boolean {
    return this.files.has(node.getSourceFile());
  }

  /**
   * The declaration of a variable in its own file, which may be an import. This walks the scopes itself, because asking
   * the checker is slower on TypeScript 7.
   */
  localDeclarationOf(name: ts.Identifier): ts.NamedDeclaration | undefined {
    for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
      const found = this.namesIn(scope)?.get(name.text);
      if (found) return found;
    }
    return undefined;
  }

  /**
   * Like `localDeclarationOf`, but follows an import into other test code. Returns undefined for an import of real
   * code.
   */
  declarationOf(name: ts.Identifier): ts.NamedDeclaration | undefined {
    const local = this.localDeclarationOf(name);
    return local && isImport(this.ts, local) ? this.imported(local.name!) : local;
  }

  /** The declaration that `helpers.name` refers to, if `helpers` is a namespace import and that name is test code. */
  declarationInNamespace(owner: ts.Node, access: ts.Node): ts.NamedDeclaration | undefined {
    const local = this.ts.isIdentifier(owner) && this.localDeclarationOf(owner);
    return local && this.ts.isNamespaceImport(local) ? this.imported(access) : undefined;
  }

  /** What the call does, if it calls a library that we know. */
  meaningOf(call: ts.CallExpression | ts.NewExpression): CallMeaning | undefined {
    return this.origins.meaningOf(call);
  }

  /** The callback of the innermost test or `describe` around a node, or else its file. */
  blockOf(node: ts.Node): ts.Node {
    const { ts } = this;
    let fn = node.parent;
    while (fn.parent && !ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) fn = fn.parent;
    if (!fn.parent) return fn;
    if (!this.blocks.has(fn)) this.blocks.set(fn, TEST_BLOCKS.has(this.firstNameOf(fn.parent)) ? fn : this.blockOf(fn));
    return this.blocks.get(fn)!;
  }

  /** The first identifier of a chain: `expect` in `expect(a).not.toBe(b)`. */
  firstNameOf(node: ts.Node): string {
    const { ts } = this;
    while (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)) node = node.expression;
    return ts.isIdentifier(node) ? node.text : "";
  }

  private imported(name: ts.Node): ts.NamedDeclaration | undefined {
    if (!this.declarations.has(name)) this.declarations.set(name, this.findImported(name));
    return this.declarations.get(name);
  }

  private findImported(name: ts.Node): ts.NamedDeclaration | undefined {
    const found = this.checker.getSymbolAtLocation(name);
    if (!found) return undefined;
    const symbol = withoutAlias(this, found);
    if (!this.program.declaringFilesOf(symbol).some((each) => this.isTestFile(each))) return undefined;
    const declarations = this.program.declarationsOf(symbol);
    // Take the last declaration, since in an overloaded function that one has the body.
    return (
      declarations.findLast((each) => !this.ts.isInterfaceDeclaration(each) && !this.ts.isTypeAliasDeclaration(each)) ??
      declarations[0]
    );
  }

  isTestFile(name: string): boolean {
    return this.fileNames.has(name.toLowerCase());
  }

  private namesIn(scope: ts.Node): Map<string, ts.NamedDeclaration> | undefined {
    const { statements, parameters, initializer, variableDeclaration } = scope as MaybeDeclaration;
    const loopVariables = initializer?.kind === this.ts.SyntaxKind.VariableDeclarationList && initializer;
    if (!statements && !parameters && !loopVariables && !variableDeclaration) return undefined;
    if (!this.scopes.has(scope)) {
      const names = new Map<string, ts.NamedDeclaration>();
      for (const each of statements ?? parameters ?? [loopVariables || variableDeclaration!]) this.declare(each, names);
      this.scopes.set(scope, names);
    }
    return this.scopes.get(scope);
  }

  private declare(node: ts.Node, names: Map<string, ts.NamedDeclaration>): void {
    const { ts } = this;
    const { name, declarationList, declarations } = node as MaybeDeclaration;
    if (declarationList) this.declare(declarationList, names);
    else if (declarations) for (const each of declarations) this.declare(each, names);
    else if (ts.isImportDeclaration(node)) {
      for (const each of nodesIn(node).filter((each) => isImport(this.ts, each)) as ts.ImportClause[])
        if (each.name) names.set(each.name.text, each);
    } else if (name && ts.isIdentifier(name)) {
      // A type does not hide a value of the same name.
      const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
      if (!isType || !names.has(name.text)) names.set(name.text, node as ts.NamedDeclaration);
    } else if (name && "elements" in name) for (const each of name.elements) this.declare(each, names);
  }
}

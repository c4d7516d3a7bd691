// The test code of one program: which files it is, and what each name in it refers to.
import type ts from "typescript";
import type { Checker, Program, Syntax } from "../compiler";
import { isText, nodesIn, withoutWrappers } from "../compiler/syntax";
import { BLOCKS, type Meaning, meaningOf } from "./words";

/** Where a name comes from: an export of a module or, with "" for that, a global. */
interface Origin {
  readonly module: string;
  readonly path: readonly string[];
}

/** The members by which a node may declare names. */
interface Declaring {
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
  /** In lower case, since the compiler may give a path so. */
  private readonly fileNames: ReadonlySet<string>;
  private readonly scopes = new Map<ts.Node, Map<string, ts.NamedDeclaration>>();
  private readonly declarations = new Map<ts.Node, ts.NamedDeclaration | undefined>();
  private readonly meanings = new Map<ts.Node, Meaning | undefined>();
  private readonly blocks = new Map<ts.Node, ts.Node>();

  constructor(
    readonly ts: Syntax,
    readonly program: Program,
    readonly files: ReadonlySet<ts.SourceFile>,
  ) {
    this.checker = program.checker;
    this.fileNames = new Set([...files].map(({ fileName }) => fileName.toLowerCase()));
  }

  has(node: ts.Node): boolean {
    return this.files.has(node.getSourceFile());
  }

  /** The declaration of a variable in its own file. It may be an import. To ask the checker costs more, on TypeScript 7. */
  localDeclarationOf(name: ts.Identifier): ts.NamedDeclaration | undefined {
    for (let scope: ts.Node | undefined = name.parent; scope; scope = scope.parent) {
      const found = this.namesIn(scope)?.get(name.text);
      if (found) return found;
    }
    return undefined;
  }

  /** That, or the declaration in other test code that it imports. What real code declares has none. */
  declarationOf(name: ts.Identifier): ts.NamedDeclaration | undefined {
    const local = this.localDeclarationOf(name);
    if (!local || !this.isImport(local)) return local;
    if (!this.declarations.has(local)) this.declarations.set(local, this.imported(local));
    return this.declarations.get(local);
  }

  /** What a library means by this call, if it is one that we know. */
  meaningOf(call: ts.CallExpression | ts.NewExpression): Meaning | undefined {
    if (call.expression.kind === this.ts.SyntaxKind.ImportKeyword)
      return { kind: "module", isReal: false, isAsync: true };
    if (!this.meanings.has(call)) {
      const origin = this.originOf(call.expression, 0);
      this.meanings.set(call, origin && meaningOf(origin.module, origin.path.join(".")));
    }
    return this.meanings.get(call);
  }

  /** The path that a call such as `vi.mock("./db")` or `vi.mock(import("./db"))` names. */
  pathIn(call: ts.CallExpression): ts.StringLiteralLike | undefined {
    const [first] = call.arguments;
    if (first && this.ts.isCallExpression(first) && first.expression.kind === this.ts.SyntaxKind.ImportKeyword)
      return this.pathIn(first);
    const constant = first && this.ts.isIdentifier(first) && this.localDeclarationOf(first);
    const isConstant =
      constant && this.ts.isVariableDeclaration(constant) && constant.parent.flags & this.ts.NodeFlags.Const;
    const path = isConstant ? constant.initializer : first;
    return path && isText(this, path) ? path : undefined;
  }

  /** The callback of the innermost test or `describe` around a node, or else its file. */
  blockOf(node: ts.Node): ts.Node {
    const { ts } = this;
    let fn = node.parent;
    while (fn.parent && !ts.isArrowFunction(fn) && !ts.isFunctionExpression(fn)) fn = fn.parent;
    if (!fn.parent) return fn;
    if (!this.blocks.has(fn)) this.blocks.set(fn, BLOCKS.has(this.firstNameOf(fn.parent)) ? fn : this.blockOf(fn));
    return this.blocks.get(fn)!;
  }

  /** `expect`, for `expect(a).not.toBe(b)`. */
  firstNameOf(node: ts.Node): string {
    const { ts } = this;
    while (ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)) node = node.expression;
    return ts.isIdentifier(node) ? node.text : "";
  }

  private isImport(node: ts.Node): boolean {
    return this.ts.isImportSpecifier(node) || this.ts.isImportClause(node) || this.ts.isNamespaceImport(node);
  }

  private imported({ name }: ts.NamedDeclaration): ts.NamedDeclaration | undefined {
    const alias = this.checker.getSymbolAtLocation(name!);
    if (!alias || !(alias.flags & this.ts.SymbolFlags.Alias)) return undefined;
    const symbol = this.checker.getAliasedSymbol(alias);
    if (!this.program.fileNamesOf(symbol).some((each) => this.isTestFile(each))) return undefined;
    const declarations = this.program.declarationsOf(symbol);
    // The last has the body, if it is an overloaded function.
    return (
      declarations.findLast((each) => !this.ts.isInterfaceDeclaration(each) && !this.ts.isTypeAliasDeclaration(each)) ??
      declarations[0]
    );
  }

  isTestFile(name: string): boolean {
    return this.fileNames.has(name.toLowerCase());
  }

  private originOf(expression: ts.Expression, depth: number): Origin | undefined {
    const { ts } = this;
    const node = withoutWrappers(this, expression);
    if (depth > 8) return undefined;
    const extended = (owner: ts.Expression | undefined, name: ts.Node): Origin | undefined => {
      const origin = owner && ts.isIdentifier(name) && this.originOf(owner, depth + 1);
      return origin ? { module: origin.module, path: [...origin.path, name.text] } : undefined;
    };
    if (ts.isPropertyAccessExpression(node)) return extended(node.expression, node.name);
    if (ts.isAwaitExpression(node)) return this.originOf(node.expression, depth + 1);
    if (ts.isCallExpression(node)) {
      // `jest.mock(…)` gives `jest` again.
      const [path, meaning] = [this.pathIn(node), depth && this.meaningOf(node)];
      if (!path || !meaning) return undefined;
      if (meaning.kind === "mockModule") return { module: "", path: ["jest"] };
      return meaning.kind === "module" ? { module: path.text, path: [] } : undefined;
    }
    if (!ts.isIdentifier(node)) return undefined;
    const declaration = this.localDeclarationOf(node);
    if (!declaration) return { module: "", path: [node.text] };
    if (ts.isBindingElement(declaration))
      return extended(
        (declaration.parent.parent as ts.VariableDeclaration).initializer,
        declaration.propertyName ?? declaration.name,
      );
    if (ts.isVariableDeclaration(declaration)) {
      if (declaration.initializer) return this.originOf(declaration.initializer, depth + 1);
      return declaration.parent.parent.getText().startsWith("declare ") ? { module: "", path: [node.text] } : undefined;
    }
    if (!this.isImport(declaration)) return undefined;
    let statement: ts.Node = declaration;
    while (!ts.isImportDeclaration(statement)) statement = statement.parent;
    const path = ts.isImportSpecifier(declaration) ? [(declaration.propertyName ?? declaration.name).text] : [];
    return { module: (statement.moduleSpecifier as ts.StringLiteral).text, path };
  }

  private namesIn(scope: ts.Node): Map<string, ts.NamedDeclaration> | undefined {
    const { statements, parameters, initializer, variableDeclaration } = scope as Declaring;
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
    const { name, declarationList, declarations } = node as Declaring;
    if (declarationList) this.declare(declarationList, names);
    else if (declarations) for (const each of declarations) this.declare(each, names);
    else if (ts.isImportDeclaration(node)) {
      for (const each of nodesIn(node).filter((each) => this.isImport(each)) as ts.ImportClause[])
        if (each.name) names.set(each.name.text, each);
    } else if (name && ts.isIdentifier(name)) {
      // A type does not hide a value of the same name.
      const isType = ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
      if (!isType || !names.has(name.text)) names.set(name.text, node as ts.NamedDeclaration);
    } else if (name && "elements" in name) for (const each of name.elements) this.declare(each, names);
  }
}

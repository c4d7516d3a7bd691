// Works out which library function a call uses, through any imports, aliases and destructuring.
import type ts from "typescript";
import type { TsApi } from "../compiler";
import { isStringLiteralLike, withoutWrappers } from "../compiler/syntax";
import { type CallMeaning, meaningOf, PARAMETER_TYPES } from "./libraries";

/** Where a name comes from: an export of `module`, or a global if `module` is "". */
export interface Origin {
  readonly module: string;
  readonly path: readonly string[];
}

interface DeclarationLookup {
  localDeclarationOf(name: ts.Identifier): ts.NamedDeclaration | undefined;
  declarationOf(name: ts.Identifier): ts.NamedDeclaration | undefined;
}

export class Origins {
  private readonly meanings = new Map<ts.Node, CallMeaning | undefined>();
  private readonly assigned = new Map<ts.Node, ts.Expression>();

  constructor(
    readonly ts: TsApi,
    private readonly names: DeclarationLookup,
  ) {}

  /** Records the value assigned to a variable that has no initializer, such as a sandbox created in a hook. */
  noteAssigned(declaration: ts.Node, value: ts.Expression): void {
    if (!this.assigned.has(declaration)) this.assigned.set(declaration, value);
  }

  /** What the call does, if it calls a library that we know. */
  meaningOf(call: ts.CallExpression | ts.NewExpression): CallMeaning | undefined {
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
    const constant = first && this.ts.isIdentifier(first) && this.names.localDeclarationOf(first);
    const isConstant =
      constant && this.ts.isVariableDeclaration(constant) && constant.parent.flags & this.ts.NodeFlags.Const;
    const path = isConstant ? constant.initializer : first;
    return path && isStringLiteralLike(this, path) ? path : undefined;
  }

  originOf(expression: ts.Expression, depth = 0): Origin | undefined {
    const { ts } = this;
    const node = withoutWrappers(this, expression);
    if (depth > 8) return undefined;
    if (ts.isPropertyAccessExpression(node)) return extended(this.originOf(node.expression, depth + 1), node.name);
    if (ts.isAwaitExpression(node)) return this.originOf(node.expression, depth + 1);
    if (ts.isCallExpression(node)) {
      // `jest.mock(…)` returns `jest`, so calls can be chained.
      const [path, meaning] = [this.pathIn(node), depth && this.meaningOf(node)];
      const maker = meaning && meaning.kind === "library" && this.originOf(node.expression, depth + 1);
      if (maker) return { module: maker.module, path: maker.path.slice(0, -1) };
      if (!path || !meaning) return undefined;
      if (meaning.kind === "mockModule") return { module: "", path: ["jest"] };
      return meaning.kind === "module" ? { module: path.text, path: [] } : undefined;
    }
    if (!ts.isIdentifier(node)) return undefined;
    const local = this.names.localDeclarationOf(node);
    return local
      ? this.originOfDeclared(this.names.declarationOf(node) ?? local, depth)
      : { module: "", path: [node.text] };
  }

  private originOfDeclared(declaration: ts.NamedDeclaration, depth: number): Origin | undefined {
    const { ts } = this;
    if (ts.isBindingElement(declaration))
      return extended(
        this.originOfDeclared(declaration.parent.parent, depth),
        declaration.propertyName ?? declaration.name,
      );
    if (ts.isVariableDeclaration(declaration)) {
      const value = declaration.initializer ?? this.assigned.get(declaration);
      if (value) return this.originOf(value, depth + 1);
      const isGlobal = declaration.parent.parent.getText().startsWith("declare ");
      return isGlobal ? { module: "", path: [declaration.name.getText()] } : undefined;
    }
    if (declaration.kind === ts.SyntaxKind.Parameter) {
      const { type } = declaration as ts.ParameterDeclaration;
      const name = type && ts.isTypeReferenceNode(type) ? type.typeName : undefined;
      if (name) return PARAMETER_TYPES.get((ts.isIdentifier(name) ? name : name.right).text);
      const { parameters, parent: call } = declaration.parent as ts.SignatureDeclaration;
      const test =
        parameters[0] === declaration && ts.isCallExpression(call) && this.originOf(call.expression, depth + 1);
      return test ? { module: test.module, path: ["(context)"] } : undefined;
    }
    if (ts.isImportEqualsDeclaration(declaration)) {
      const { expression } = declaration.moduleReference as Partial<ts.ExternalModuleReference>;
      return expression && { module: (expression as ts.StringLiteral).text, path: [] };
    }
    if (!isImport(ts, declaration)) return undefined;
    let statement: ts.Node = declaration;
    while (!ts.isImportDeclaration(statement)) statement = statement.parent;
    const path = ts.isImportSpecifier(declaration) ? [(declaration.propertyName ?? declaration.name).text] : [];
    return { module: (statement.moduleSpecifier as ts.StringLiteral).text, path };
  }
}

function extended(origin: Origin | undefined, name: ts.Node): Origin | undefined {
  return origin && { module: origin.module, path: [...origin.path, (name as ts.Identifier).text] };
}

export function isImport(ts: TsApi, node: ts.Node): boolean {
  return ts.isImportSpecifier(node) || ts.isImportClause(node) || ts.isNamespaceImport(node);
}

import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { existsSync, readFileSync } from "node:fs";
import type ts from "typescript";

export type Node = TSESTree.Node;
export type Context = TSESLint.RuleContext<string, unknown[]>;
export type Rule = TSESLint.RuleModule<string, unknown[]>;

export const WITHOUT_TYPESCRIPT_ESLINT =
  "That is not possible with TypeScript 7 alone, or under oxlint. There, turn these rules off. " +
  "`npx testquad convert` turns casts into mocks with no linter, and `npx testquad check` finds stale fakes.";

/** What the rules ask of the compiler. */
export class TypeInfo {
  readonly checker: ts.TypeChecker;
  readonly program: ts.Program;
  private readonly syntax: { get(node: ts.Node): Node | undefined };
  private readonly nodes: { get(node: Node): ts.Node };

  constructor(readonly context: Context) {
    const services = context.sourceCode.parserServices;
    if (!services?.program || !services.esTreeNodeToTSNodeMap) {
      throw new Error(
        `${context.id} needs type information, and has none for ${context.filename}. Use typescript-eslint's parser ` +
          `with languageOptions: { parserOptions: { projectService: true } }, or keep the rule to TypeScript files. ` +
          WITHOUT_TYPESCRIPT_ESLINT,
      );
    }
    this.program = services.program;
    this.checker = services.program.getTypeChecker();
    this.nodes = services.esTreeNodeToTSNodeMap;
    this.syntax = services.tsNodeToESTreeNodeMap!;
  }

  nodeOf(node: Node): ts.Node {
    return this.nodes.get(node);
  }

  typeOf(node: Node): ts.Type {
    return this.checker.getTypeAtLocation(this.nodes.get(node));
  }

  /** The contextual type of an expression. */
  expectedTypeOf(node: Node): ts.Type | undefined {
    return this.checker.getContextualType(this.nodes.get(node) as ts.Expression);
  }

  /** Where the signature that a call uses is declared. */
  signatureOf(call: Node): ts.SignatureDeclaration | undefined {
    return this.checker.getResolvedSignature(this.nodes.get(call) as ts.CallExpression)?.getDeclaration();
  }

  /** The name of the testquad function that a call uses, however it was imported. */
  testquadFunction(call: Node): string | undefined {
    if (call.type !== "CallExpression") return undefined;
    const declaration = this.signatureOf(call);
    if (!declaration || !isFromTestquad(declaration)) return undefined;
    const named = (declaration.name ? declaration : declaration.parent) as ts.NamedDeclaration;
    return named.name?.getText();
  }

  /** Whether a type is the testquad class with this name. */
  isTestquadClass(type: ts.Type, name: string): boolean {
    const symbol = type.getSymbol();
    return symbol?.name === name && symbol.declarations?.some(isFromTestquad) === true;
  }

  /** Whether the language, the browser or Node declares this. */
  isBuiltIn(declaration: ts.Node): boolean {
    const file = declaration.getSourceFile();
    return this.program.isSourceFileDefaultLibrary(file) || file.fileName.includes("/@types/node/");
  }

  hasCallback(call: TSESTree.CallExpression): boolean {
    return call.arguments.some((each) => this.typeOf(each).getCallSignatures().length);
  }

  callsBuiltIn(call: Node): boolean {
    const declaration = this.signatureOf(call);
    return declaration !== undefined && this.isBuiltIn(declaration);
  }

  /** The function or method that a call uses, if its body is in this file. */
  functionOf(call: Node): TSESTree.FunctionLike | undefined {
    const declaration = this.signatureOf(call);
    const written: Node | undefined = declaration && this.syntax.get(declaration);
    const fn = written?.type === "MethodDefinition" || written?.type === "Property" ? written.value : written;
    return fn && isFunction(fn) && fn.body ? fn : undefined;
  }

  /**
   * Whether a type is one of these built-in types. It compares names, which no project can redeclare, because the
   * compiler's flags vary by version.
   */
  isIntrinsic(
    type: ts.Type,
    ...names: ("any" | "unknown" | "never" | "void" | "object" | "{}" | "string" | "number")[]
  ): boolean {
    return (names as string[]).includes(this.checker.typeToString(type));
  }

  /** Whether any object may have this type. */
  acceptsAnyObject(type: ts.Type): boolean {
    return type.isTypeParameter() || this.isIntrinsic(type, "any", "unknown", "object", "{}");
  }

  /** A node and all that is inside it. */
  nodesIn(root: Node): Node[] {
    const found = [root];
    for (const node of found) {
      const keys = this.context.sourceCode.visitorKeys[node.type];
      const children = keys.flatMap((key) => node[key as keyof Node] as Node | Node[] | null);
      for (const child of children) if (child) found.push(child);
    }
    return found;
  }

  /** The variable that an identifier names. */
  variableOf(node: TSESTree.Identifier): TSESLint.Scope.Variable | undefined {
    let scope: TSESLint.Scope.Scope | null = this.context.sourceCode.getScope(node);
    while (scope && !scope.set.has(node.name)) scope = scope.upper;
    return scope?.set.get(node.name);
  }

  /** Strips casts and other wrappers from an expression, and follows a `const` to its initializer. */
  resolve(node: Node, depth = 0): Node {
    const plain = unwrap(node);
    const definition = plain.type === "Identifier" ? this.variableOf(plain)?.defs[0]?.node : undefined;
    const isConstant =
      definition?.type === "VariableDeclarator" &&
      definition.parent.kind === "const" &&
      definition.id.type === "Identifier";
    return isConstant && definition.init && depth < 10 ? this.resolve(definition.init, depth + 1) : plain;
  }
}

const WRAPPERS = [
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
  "TSTypeAssertion",
  "ChainExpression",
];

export function isWrapper(node: Node): boolean {
  return WRAPPERS.includes(node.type);
}

export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap((node as TSESTree.TSAsExpression).expression) : node;
}

/**
 * The expressions that a statement evaluates for their side effects: `a()` in `void a()`, and both calls in `a(), b()`.
 */
export function effectsOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === "AwaitExpression" || (node.type === "UnaryExpression" && node.operator === "void"))
    return effectsOf(node.argument);
  if (node.type === "SequenceExpression") return node.expressions.flatMap(effectsOf);
  return node.type === "ArrayExpression" ? node.elements.flatMap((item) => (item ? effectsOf(item) : [])) : [node];
}

export function isFunction(node: Node): node is TSESTree.FunctionLike {
  return ["ArrowFunctionExpression", "FunctionExpression", "FunctionDeclaration", "TSDeclareFunction"].includes(
    node.type,
  );
}

export function memberName(node: Node): string | undefined {
  return node.type === "MemberExpression" && !node.computed ? node.property.name : undefined;
}

/** The names along a chain of reads and calls: `it`, `only` and `each` in `it.only.each(rows)`. */
export function pathOf(expression: Node): (string | undefined)[] {
  const node = unwrap(expression);
  if (node.type === "MemberExpression") return [...pathOf(node.object), memberName(node)];
  if (node.type === "CallExpression") return pathOf(node.callee);
  if (node.type === "TaggedTemplateExpression") return pathOf(node.tag);
  return [node.type === "Identifier" ? node.name : undefined];
}

export function partsOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

const packages = new Map<string, boolean>();

/** Checks the name in the package's package.json, since testquad may be installed under an alias. */
export function isFromTestquad(declaration: ts.Node): boolean {
  const root = /^(.*)\/(dist|lib)\//.exec(declaration.getSourceFile().fileName)?.[1];
  if (root === undefined) return false;
  if (!packages.has(root)) {
    const path = `${root}/package.json`;
    packages.set(
      root,
      existsSync(path) && (JSON.parse(readFileSync(path, "utf8")) as { name?: string }).name === "testquad",
    );
  }
  return packages.get(root)!;
}

// Links fakes to real types at casts and type annotations.
import type ts from "typescript";
import { withoutWrappers } from "../compiler/syntax";
import type { SiteContext } from "./context";
import type { RealType } from "./real-type";
import { isFake, isWrittenInTest, type Value, type NodeInFrame } from "./value";
import { ASSERTIONS } from "./libraries";

export const NO_USE = "This fake has no type, and is never passed to typed code. Cast it to its real type.";
export const NO_TYPE = "This fake's type is `any`, is generic or cannot be found. Name its real type.";

export class TypedSites {
  constructor(private readonly context: SiteContext) {}

  /** Notes the values that are cast to `any`, or put in a variable of that type. */
  noteUntyped(node: ts.Node): void {
    const { code, tracer, annotations, usageSites, links } = this.context;
    const { ts } = code;
    const typed = this.typedAt(node);
    if (!typed || !annotations.isUntyped(typed.type) || this.isInAssertion(node)) return;
    // In `x as unknown as T` the outer cast has the type, and `(x as any).y` only reads.
    let outer = node.parent;
    while (ts.isParenthesizedExpression(outer)) outer = outer.parent;
    if (ts.isAssertionExpression(node) && (ts.isAssertionExpression(outer) || ts.isPropertyAccessExpression(outer)))
      return;
    if (typed.type.kind === ts.SyntaxKind.UnknownKeyword && !ts.isAssertionExpression(node)) return;
    for (const expr of typed.exprs()) {
      const values = tracer.valuesOf(expr).filter(isWrittenInTest);
      for (const value of values) usageSites.untyped.add(value.node);
      if (node.kind !== ts.SyntaxKind.Parameter)
        links.noteFakes(
          values.filter(({ kind }) => kind !== "primitive"),
          NO_USE,
        );
    }
  }

  visit(node: ts.Node): void {
    const {
      code: { ts },
      annotations,
    } = this.context;
    const typed = this.typedAt(node);
    if (!typed || annotations.isUntyped(typed.type) || ts.isConstTypeReference(typed.type)) return;
    for (const expr of typed.exprs()) this.declared(expr, typed.type, ts.isAssertionExpression(node));
  }

  /** Handles `fake<User>({ … })`, where a test helper casts its argument. */
  helperCall(call: NodeInFrame): void {
    const { tracer, links } = this.context;
    const values = tracer.valuesOf(call);
    const declared = values.filter(({ kind, node }) => kind === "declared" && node === call.node);
    const type = values.some(isWrittenInTest) && tracer.realTypeOf(declared);
    if (type) links.link(call, { type, isDeclaredInTest: this.isDeclaredInTest(type) }, values.filter(isWrittenInTest));
  }

  /** The type of a cast or a declaration, and the expressions that it applies to. */
  private typedAt(node: ts.Node): { type: ts.TypeNode; exprs(): NodeInFrame[] } | undefined {
    const { code, tracer } = this.context;
    const { ts } = code;
    const { type, name, initializer } = node as ts.VariableDeclaration;
    if (!type) return undefined;
    const inFrames = (each: ts.Node): NodeInFrame[] =>
      tracer.frames
        .framesAt(each)
        .filter((frame) => tracer.branches.isReached(each, frame))
        .map((frame) => ({ node: each, frame }));
    if (ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node))
      return { type, exprs: () => inFrames(node.expression) };
    if (ts.isVariableDeclaration(node) || node.kind === ts.SyntaxKind.Parameter)
      return ts.isIdentifier(name)
        ? { type, exprs: () => inFrames(name) }
        : initializer && { type, exprs: () => inFrames(initializer) };
    if (ts.isPropertyDeclaration(node)) return initializer && { type, exprs: () => inFrames(initializer) };
    const { body } = node as ts.FunctionLikeDeclaration;
    if (!ts.isFunctionLike(node) || !body) return undefined;
    return {
      type,
      exprs: () => tracer.frames.framesAt(body).flatMap((frame) => tracer.resultsOf({ node, frame })),
    };
  }

  declared(expr: NodeInFrame, typeNode: ts.TypeNode, isCast = false): void {
    const { code, annotations, tracer, links, usageSites } = this.context;
    const values = tracer.valuesOf(expr).filter(isFake);
    if (!values.length) return;
    const type = annotations.typeOf(typeNode);
    const isObject = ({ kind }: Value): boolean => kind !== "primitive";
    if (!this.isInAssertion(expr.node)) links.noteFakes(values.filter(isObject), NO_TYPE);
    if (!type) return;
    const isDeclaredInTest = this.isDeclaredInTest(type);
    for (const value of values.filter(isObject)) {
      const isKept = code.ts.isVariableDeclaration(value.node.parent) && !value.node.parent.type;
      const real =
        !isCast && isKept && !usageSites.untyped.has(value.node) ? usageSites.typeForUncastValue(value, type) : type;
      if (real) links.link(expr, { type: real, isDeclaredInTest }, [value]);
    }
    const isDeliberate = isCast && withoutWrappers(code, expr.node as ts.Expression) !== expr.node;
    links.link(
      expr,
      { type, isDeclaredInTest, isDeliberate },
      values.filter((each) => !isObject(each)),
    );
  }

  /**
   * Whether test code declared the type from scratch. A type that extends a real one does not count, since it describes
   * what the real value may be.
   */
  private isDeclaredInTest({ parts }: RealType): boolean {
    const { ts, program } = this.context.code;
    return parts.every(({ kind, type }) => {
      const symbol = kind === "object" && !(type.flags & ts.TypeFlags.Intersection) && program.symbolOf(type);
      if (!symbol || !program.declaringFilesOf(symbol).some((each) => this.context.code.isTestFile(each)))
        return kind === "nullish";
      return !program.declarationsOf(symbol).some((each) => (each as ts.InterfaceDeclaration).heritageClauses?.length);
    });
  }

  /** The expected value in an assertion is not a fake. */
  private isInAssertion(node: ts.Node): boolean {
    const { code } = this.context;
    for (let above = node.parent; above && !code.ts.isFunctionLike(above); above = above.parent)
      if (code.ts.isCallExpression(above))
        return (
          ASSERTIONS.has(code.firstNameOf(above)) &&
          above.arguments.length > 0 &&
          code.ts.isPropertyAccessExpression(above.expression)
        );
    return false;
  }
}

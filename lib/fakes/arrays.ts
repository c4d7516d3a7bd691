// Traces values into and out of the arrays that test code creates.
import type ts from "typescript";
import { isLambda } from "../compiler/syntax";
import type { TestCode } from "./code";
import { cached, type FrameCache } from "./frames";
import type { Tracing } from "./library-values";
import type { RealTypes } from "./real-type";
import { type ContainerValue, type CallFrame, unknown, type Value, type NodeInFrame } from "./value";

export class Arrays {
  private readonly created: FrameCache<Value> = new Map();

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly tracer: Tracing,
  ) {}

  /** The values that a call such as `list.filter(…)` or `list.find(…)` may return. */
  selectedBy(call: ts.CallExpression, frame: CallFrame | undefined): readonly Value[] | undefined {
    const [some, one] = [this.listOf(call, ["filter", "slice"]), this.listOf(call, ["find", "at"])];
    if (some) return this.itemsOf({ node: some, frame }) && this.tracer.valuesOf({ node: some, frame });
    return one && this.itemsOf({ node: one, frame });
  }

  /** The values that the first parameter of a `list.forEach` or `list.map` callback receives. */
  callbackItemsOf(parameter: ts.ParameterDeclaration, frame: CallFrame | undefined): Value[] | undefined {
    const { parameters, parent: call } = parameter.parent;
    const list = parameters[0] === parameter ? this.listOf(call, ["forEach", "map"]) : undefined;
    return list && this.itemsOf({ node: list, frame });
  }

  literal(node: ts.ArrayLiteralExpression, frame: CallFrame | undefined): Value {
    const { ts } = this.code;
    const items = node.elements.flatMap((each): readonly NodeInFrame[] => {
      if (!ts.isSpreadElement(each)) return [{ node: each, frame }];
      const arrays = this.tracer
        .valuesOf({ node: each.expression, frame })
        .flatMap((value) => (value.kind === "array" ? value.items : []));
      // After a spread, the items' indexes are unknown. A placeholder item marks that point.
      return [{ node: each, frame, knownValue: unknown({ node: each, frame }) }, ...arrays];
    });
    return { kind: "array", node, frame, items };
  }

  /** An array's items, if test code created the array and it contains objects. */
  itemsOf(list: NodeInFrame): Value[] | undefined {
    const arrays = this.tracer.valuesOf(list).filter(({ kind }) => kind !== "declared");
    if (!arrays.every((each) => each.kind === "array")) return undefined;
    const items = (arrays as ContainerValue[])
      .flatMap(({ items }) => items)
      .flatMap((each) => this.tracer.valuesOf(each));
    return items.some(({ kind }) => kind === "object") ? items : undefined;
  }

  /** Returns `list`, if the node is a call of one of `methods`, such as `list.filter(…)`. */
  private listOf(call: ts.Node, methods: readonly string[]): ts.Expression | undefined {
    const callee = this.code.ts.isCallExpression(call) ? call.expression : call;
    const isMethod = callee !== call && this.code.ts.isPropertyAccessExpression(callee);
    return isMethod && methods.includes(callee.name.text) ? callee.expression : undefined;
  }

  /** The array that `list.map(make)` or `Array.from(list, make)` returns, if `make` returns an object literal. */
  mapped({ expression: callee, arguments: args }: ts.CallExpression, at: NodeInFrame): Value | undefined {
    const { code, types } = this;
    const make = args.at(-1);
    if (
      !make ||
      !isLambda(code, make) ||
      !code.ts.isPropertyAccessExpression(callee) ||
      !/^(map|from)$/.test(callee.name.text)
    )
      return undefined;
    const items = this.tracer.resultsOf({ node: make, frame: at.frame });
    if (!items.some((item) => this.tracer.valuesOf(item).some(({ kind }) => kind === "object"))) return undefined;
    const isArray = types.at(at.node)?.parts.every((part) => part.kind === "object" && types.declares(part, "concat"));
    // The first item is a placeholder, which marks the indexes as unknown.
    return isArray
      ? cached(this.created, at, (): Value => ({
          ...at,
          kind: "array",
          items: [{ ...at, knownValue: unknown(at) }, ...items],
        }))
      : undefined;
  }
}

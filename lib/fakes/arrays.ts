// Follows values into the arrays that test code writes, and out of them again.
import type ts from "typescript";
import { isLambda } from "../compiler/syntax";
import type { TestCode } from "./code";
import { remembered, type Table } from "./frames";
import type { Following } from "./library-values";
import type { RealTypes } from "./real-type";
import { type ContainerValue, type Frame, unknown, type Value, type Written } from "./value";

export class Arrays {
  private readonly made: Table<Value> = new Map();

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly follower: Following,
  ) {}

  /** What a call such as `list.filter(…)` or `list.find(…)` gives. */
  pickedBy(call: ts.CallExpression, frame: Frame | undefined): readonly Value[] | undefined {
    const [some, one] = [this.listOf(call, ["filter", "slice"]), this.listOf(call, ["find", "at"])];
    if (some) return this.itemsOf({ node: some, frame }) && this.follower.valuesOf({ node: some, frame });
    return one && this.itemsOf({ node: one, frame });
  }

  /** What the first parameter of the callback of `list.forEach` or `list.map` gets. */
  givenTo(parameter: ts.ParameterDeclaration, frame: Frame | undefined): Value[] | undefined {
    const { parameters, parent: call } = parameter.parent;
    const list = parameters[0] === parameter ? this.listOf(call, ["forEach", "map"]) : undefined;
    return list && this.itemsOf({ node: list, frame });
  }

  literal(node: ts.ArrayLiteralExpression, frame: Frame | undefined): Value {
    const { ts } = this.code;
    const items = node.elements.flatMap((each): readonly Written[] => {
      if (!ts.isSpreadElement(each)) return [{ node: each, frame }];
      const arrays = this.follower
        .valuesOf({ node: each.expression, frame })
        .flatMap((value) => (value.kind === "array" ? value.items : []));
      // From here on, an item's position is not known.
      return [{ node: each, frame, known: unknown({ node: each, frame }) }, ...arrays];
    });
    return { kind: "array", node, frame, items };
  }

  /** The values in an array, if test code has written it as a list of objects. */
  itemsOf(list: Written): Value[] | undefined {
    const arrays = this.follower.valuesOf(list).filter(({ kind }) => kind !== "declared");
    if (!arrays.every((each) => each.kind === "array")) return undefined;
    const items = (arrays as ContainerValue[])
      .flatMap(({ items }) => items)
      .flatMap((each) => this.follower.valuesOf(each));
    return items.some(({ kind }) => kind === "object") ? items : undefined;
  }

  /** `list`, if the node is a call such as `list.filter(…)`. */
  private listOf(call: ts.Node, methods: readonly string[]): ts.Expression | undefined {
    const callee = this.code.ts.isCallExpression(call) ? call.expression : call;
    const isMethod = callee !== call && this.code.ts.isPropertyAccessExpression(callee);
    return isMethod && methods.includes(callee.name.text) ? callee.expression : undefined;
  }

  /** The array that `list.map(make)` or `Array.from(list, make)` gives, if `make` writes a literal. */
  mapped({ expression: callee, arguments: args }: ts.CallExpression, at: Written): Value | undefined {
    const { code, types } = this;
    const make = args.at(-1);
    if (
      !make ||
      !isLambda(code, make) ||
      !code.ts.isPropertyAccessExpression(callee) ||
      !/^(map|from)$/.test(callee.name.text)
    )
      return undefined;
    const items = this.follower.resultsOf({ node: make, frame: at.frame });
    if (!items.some((item) => this.follower.valuesOf(item).some(({ kind }) => kind === "object"))) return undefined;
    const isArray = types.at(at.node)?.parts.every((part) => part.kind === "object" && types.declares(part, "concat"));
    // An item's position is not known.
    return isArray
      ? remembered(this.made, at, (): Value => ({
          ...at,
          kind: "array",
          items: [{ ...at, known: unknown(at) }, ...items],
        }))
      : undefined;
  }
}

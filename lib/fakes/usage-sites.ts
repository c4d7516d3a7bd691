// Links a fake that has no type of its own to the type expected where it is used: as an argument, a prop or a member.
import type ts from "typescript";
import type { TestCode } from "./code";
import type { ValueTracer } from "./tracer";
import type { Links, LinkTarget } from "./links";
import type { RealType, RealTypes } from "./real-type";
import type { Value, NodeInFrame } from "./value";
import { ASSERTIONS } from "./libraries";

/** How deep to search inside an ordinary argument for fakes. */
const MAX_DEPTH = 4;

const MAY_HAVE_MORE =
  "This fake has no type, and the code that receives it allows extra members or any value. Declare it with its real type.";

/** A type that is computed only if there is a fake to link, since most arguments contain none. */
type LazyType = () => RealType | undefined;

export class UsageSites {
  /** The values that were cast to `any`, or put in a variable of that type. */
  readonly untyped = new Set<ts.Node>();

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly tracer: ValueTracer,
    private readonly links: Links,
  ) {}

  /** Links the fakes among the arguments of a call of real code. */
  inCall(call: ts.CallExpression | ts.NewExpression, { frame }: NodeInFrame): void {
    const { ts } = this.code;
    if (!call.arguments?.length || ASSERTIONS.has(this.code.firstNameOf(call))) return;
    const callees = this.tracer.valuesOf({ node: call.expression, frame });
    if (callees.some(({ kind }) => kind !== "real" && kind !== "declared")) return;
    for (const [index, node] of call.arguments.entries()) {
      if (ts.isSpreadElement(node)) return;
      this.find({ node, frame }, () => this.parameterOf(callees, index));
    }
  }

  /** Links the fakes among an element's props. */
  inElement({ tagName, attributes }: ts.JsxOpeningLikeElement, { frame }: NodeInFrame): void {
    const { ts } = this.code;
    const props = (): RealType | undefined => this.parameterOf(this.tracer.valuesOf({ node: tagName, frame }), 0);
    if (ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text)) return;
    for (const attribute of attributes.properties) {
      if (!ts.isJsxAttribute(attribute)) this.find({ node: attribute.expression, frame }, props);
      else if (attribute.initializer && ts.isJsxExpression(attribute.initializer) && attribute.initializer.expression)
        this.findInMember({ node: attribute.initializer.expression, frame }, props, attribute.name.getText(), 0);
    }
  }

  find(expr: NodeInFrame, expected: LazyType, depth = 0, member?: () => LinkTarget["member"]): void {
    for (const value of this.tracer.valuesOf(expr)) {
      if (value.kind === "declared" || value.kind === "real") continue;
      const isUntyped = this.untyped.has(value.node);
      if (isUntyped || this.isStubbed(value)) {
        const real = expected();
        const isInPlace = value.node === expr.node && this.code.ts.isCallOrNewExpression(expr.node.parent);
        const type = real && !isUntyped && !isInPlace ? this.typeForUncastValue(value, real) : real;
        if (value.kind === "object") this.links.noteFakes([value], MAY_HAVE_MORE);
        if (type)
          this.links.link(expr, { type, member: member?.(), isDeliberate: value.kind === "primitive" && !depth }, [
            value,
          ]);
      } else if (depth < MAX_DEPTH) this.findInside(value, expected, depth + 1);
    }
  }

  private findInside(value: Value, expected: LazyType, depth: number): void {
    const { types, tracer } = this;
    const from =
      (next: (real: RealType) => RealType | undefined): LazyType =>
      (real = expected()) =>
        real && next(real);
    if (value.kind === "object") {
      for (const [name, members] of tracer.membersOf(value).byName)
        for (const each of members) this.findInMember(each.value, expected, name, depth);
    } else if (value.kind === "array") {
      const listsIn = ({ parts }: RealType): RealType["parts"] =>
        parts.filter((part) => part.kind === "object" && types.itemType(part));
      const isPlaced = !value.items.some(({ knownValue }) => knownValue);
      value.items.forEach((item, index) =>
        this.find(
          item,
          from((real) => types.item(listsIn(real), isPlaced ? index : -1)),
          depth,
        ),
      );
    } else if (value.kind === "promise") {
      for (const item of value.items)
        this.find(
          item,
          from(({ parts }) => types.awaited(parts)),
          depth,
        );
    } else if (value.kind === "function") {
      for (const result of tracer.resultsOf(value))
        this.find(
          result,
          from(({ parts }) => types.returnType(parts)),
          depth,
        );
    }
  }

  private findInMember(expr: NodeInFrame, owner: LazyType, name: string, depth: number): void {
    const expected = (real = owner()): RealType | undefined => real && this.types.member(real.parts, name);
    this.find(expr, expected, depth, () => ({ owner: owner()!.parts, name }));
  }

  private parameterOf(callees: readonly Value[], index: number): RealType | undefined {
    const real = this.tracer.realTypeOf(callees);
    return real && this.types.parameter(real.parts, index);
  }

  /**
   * Follows the compiler in allowing extra members on an object that is complete, is not cast and is not written
   * inline.
   */
  typeForUncastValue(value: Value, real: RealType): RealType | undefined {
    if (value.kind !== "object") return real;
    const { byName, realSpreads } = this.tracer.membersOf(value);
    const isWhole = real.parts.some((part) => part.kind === "object" && !this.types.requiresMoreThan(part, byName));
    return isWhole || realSpreads.length ? this.types.asOpen(real) : real;
  }

  /** Whether it is a stub, or an object with one among its members. */
  isStubbed(value: Value): boolean {
    if (value.kind !== "object") return value.kind === "stub";
    const members = this.tracer.allMembersOf(value);
    return members.some((each) => this.tracer.valuesOf(each.value).some(({ kind }) => kind === "stub"));
  }
}

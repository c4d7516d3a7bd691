// A fake with no type of its own stands for what is asked for where it goes: an argument, a prop, a member.
import type ts from "typescript";
import type { TestCode } from "./code";
import type { Follower } from "./follow";
import type { Links, Target } from "./links";
import type { RealType, RealTypes } from "./real-type";
import type { Value, Written } from "./value";
import { ASSERTIONS } from "./words";

/** How deep inside a plain argument a fake is looked for. */
const MAX_DEPTH = 4;

const MAY_HAVE_MORE =
  "This fake has no type, and the code that receives it allows extra members or any value. Declare it with its real type.";

/** It is worked out only if there is a fake to link, since most arguments hold none. */
type Asked = () => RealType | undefined;

export class Uses {
  /** The values that were cast to `any`, or put in a variable of that type. */
  readonly untyped = new Set<ts.Node>();

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly follower: Follower,
    private readonly links: Links,
  ) {}

  /** Links the fakes among the arguments of a call of real code. */
  inCall(call: ts.CallExpression | ts.NewExpression, { frame }: Written): void {
    const { ts } = this.code;
    if (!call.arguments?.length || ASSERTIONS.has(this.code.firstNameOf(call))) return;
    const callees = this.follower.valuesOf({ node: call.expression, frame });
    if (callees.some(({ kind }) => kind !== "real" && kind !== "declared")) return;
    for (const [index, node] of call.arguments.entries()) {
      if (ts.isSpreadElement(node)) return;
      this.find({ node, frame }, () => this.parameterOf(callees, index));
    }
  }

  /** Links the fakes among an element's props. */
  inElement({ tagName, attributes }: ts.JsxOpeningLikeElement, { frame }: Written): void {
    const { ts } = this.code;
    const props = (): RealType | undefined => this.parameterOf(this.follower.valuesOf({ node: tagName, frame }), 0);
    if (ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text)) return;
    for (const attribute of attributes.properties) {
      if (!ts.isJsxAttribute(attribute)) this.find({ node: attribute.expression, frame }, props);
      else if (attribute.initializer && ts.isJsxExpression(attribute.initializer) && attribute.initializer.expression)
        this.findInMember({ node: attribute.initializer.expression, frame }, props, attribute.name.getText(), 0);
    }
  }

  find(place: Written, asked: Asked, depth = 0, member?: () => Target["member"]): void {
    for (const value of this.follower.valuesOf(place)) {
      if (value.kind === "declared" || value.kind === "real") continue;
      const isUntyped = this.untyped.has(value.node);
      if (isUntyped || this.isStubbed(value)) {
        const real = asked();
        const isInPlace = value.node === place.node && this.code.ts.isCallOrNewExpression(place.node.parent);
        const type = real && !isUntyped && !isInPlace ? this.forUncast(value, real) : real;
        if (value.kind === "object") this.links.expect([value], MAY_HAVE_MORE);
        if (type)
          this.links.link(place, { type, member: member?.(), isDeliberate: value.kind === "primitive" && !depth }, [
            value,
          ]);
      } else if (depth < MAX_DEPTH) this.findInside(value, asked, depth + 1);
    }
  }

  private findInside(value: Value, asked: Asked, depth: number): void {
    const { types, follower } = this;
    const from =
      (next: (real: RealType) => RealType | undefined): Asked =>
      (real = asked()) =>
        real && next(real);
    if (value.kind === "object") {
      for (const [name, members] of follower.membersOf(value).byName)
        for (const each of members) this.findInMember(each.value, asked, name, depth);
    } else if (value.kind === "array") {
      const listsIn = ({ parts }: RealType): RealType["parts"] =>
        parts.filter((part) => part.kind === "object" && types.itemType(part));
      const isPlaced = !value.items.some(({ known }) => known);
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
      for (const result of follower.resultsOf(value))
        this.find(
          result,
          from(({ parts }) => types.result(parts)),
          depth,
        );
    }
  }

  private findInMember(place: Written, owner: Asked, name: string, depth: number): void {
    const asked = (real = owner()): RealType | undefined => real && this.types.member(real.parts, name);
    this.find(place, asked, depth, () => ({ owner: owner()!.parts, name }));
  }

  private parameterOf(callees: readonly Value[], index: number): RealType | undefined {
    const real = this.follower.realTypeOf(callees);
    return real && this.types.parameter(real.parts, index);
  }

  /** The compiler lets an object have more members if it is whole, and is neither cast nor written in place. */
  forUncast(value: Value, real: RealType): RealType | undefined {
    if (value.kind !== "object") return real;
    const { byName, realSpreads } = this.follower.membersOf(value);
    const isWhole = real.parts.some((part) => part.kind === "object" && !this.types.needsMoreThan(part, byName));
    return isWhole || realSpreads.length ? this.types.opened(real) : real;
  }

  /** Whether it is a stub, or an object with one among its members. */
  isStubbed(value: Value): boolean {
    if (value.kind !== "object") return value.kind === "stub";
    const members = this.follower.listOfMembers(value);
    return members.some((each) => this.follower.valuesOf(each.value).some(({ kind }) => kind === "stub"));
  }
}

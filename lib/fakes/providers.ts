// The fakes that a NestJS or Angular testing module is given.
import type ts from "typescript";
import type { TestCode } from "./code";
import type { Follower } from "./follow";
import type { Links } from "./links";
import { nameOf } from "./members";
import type { Tokens } from "./tokens";
import { isFake, isWritten, type Written } from "./value";

const NO_TOKEN =
  "This provider's token is not a class, and nothing injects it with a type. Cast the value to its real type.";

export const PROVIDED = ["useValue", "useFactory", "useClass"];

export class Providers {
  constructor(
    private readonly code: TestCode,
    private readonly follower: Follower,
    private readonly links: Links,
    private readonly tokens: Tokens,
  ) {}

  provider(literal: ts.ObjectLiteralExpression, given?: ts.Expression): void {
    const { code, follower } = this;
    const valueOf = (name: string): ts.Node | undefined => {
      const member = literal.properties.find(
        (each) => each.name && code.ts.isIdentifier(each.name) && nameOf(code, each.name) === name,
      );
      if (!member) return undefined;
      return code.ts.isPropertyAssignment(member)
        ? member.initializer
        : code.ts.isShorthandPropertyAssignment(member)
          ? member.name
          : member;
    };
    const token = given ?? (valueOf("provide") as ts.Expression | undefined);
    // One of several is an item of what is injected.
    if (!token || valueOf("multi")) return;
    for (const how of PROVIDED) {
      const node = valueOf(how);
      if (node) for (const frame of follower.frames.framesAt(node)) this.provided(token, how, { node, frame });
    }
  }

  provided(token: ts.Expression, how: string, place: Written): void {
    const { follower, links, tokens } = this;
    let values = follower.valuesOf(place);
    // NestJS's `useFactory({ factory })`.
    if (how === "useFactory")
      values = values.flatMap((each) => (each.kind === "object" ? follower.read([each], "factory", place) : [each]));
    const places: Written[] = values.flatMap((each) => {
      if (how === "useValue") return [{ ...place, known: each }];
      if (each.kind === "class") return [{ ...place, known: follower.instanceOf(each) }];
      if (each.kind === "stub")
        return [{ ...place, known: { kind: "result", node: each.node, frame: each.frame, stub: each } }];
      return each.kind === "function" ? follower.resultsOf(each) : [];
    });
    const fakes = places.filter((each) => follower.valuesOf(each).some(isFake));
    if (!fakes.length) return;
    const type = tokens.typeOf(token);
    for (const fake of fakes) {
      links.expect(follower.valuesOf(fake).filter(isWritten), NO_TOKEN);
      if (type) links.link(fake, { type, isAwaited: true }, follower.valuesOf(fake).filter(isFake));
    }
  }
}

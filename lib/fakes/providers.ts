// Links the fakes that are passed as providers to a NestJS or Angular testing module.
import type ts from "typescript";
import type { TestCode } from "./code";
import type { ValueTracer } from "./tracer";
import type { Links } from "./links";
import { nameOf } from "./members";
import type { Tokens } from "./tokens";
import { isFake, isWrittenInTest, type NodeInFrame } from "./value";

const NO_TOKEN =
  "This provider's token is not a class, and nothing injects it with a type. Cast the value to its real type.";

export const PROVIDER_KEYS = ["useValue", "useFactory", "useClass"];

export class Providers {
  constructor(
    private readonly code: TestCode,
    private readonly tracer: ValueTracer,
    private readonly links: Links,
    private readonly tokens: Tokens,
  ) {}

  provider(literal: ts.ObjectLiteralExpression, given?: ts.Expression): void {
    const { code, tracer } = this;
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
    // Skip a `multi` provider, whose value is only one item of the injected array.
    if (!token || valueOf("multi")) return;
    for (const how of PROVIDER_KEYS) {
      const node = valueOf(how);
      if (node) for (const frame of tracer.frames.framesAt(node)) this.provided(token, how, { node, frame });
    }
  }

  provided(token: ts.Expression, how: string, expr: NodeInFrame): void {
    const { tracer, links, tokens } = this;
    let values = tracer.valuesOf(expr);
    // NestJS's `useFactory({ factory })`.
    if (how === "useFactory")
      values = values.flatMap((each) => (each.kind === "object" ? tracer.read([each], "factory", expr) : [each]));
    const exprs: NodeInFrame[] = values.flatMap((each) => {
      if (how === "useValue") return [{ ...expr, knownValue: each }];
      if (each.kind === "class") return [{ ...expr, knownValue: tracer.instanceOf(each) }];
      if (each.kind === "stub")
        return [{ ...expr, knownValue: { kind: "result", node: each.node, frame: each.frame, stub: each } }];
      return each.kind === "function" ? tracer.resultsOf(each) : [];
    });
    const fakes = exprs.filter((each) => tracer.valuesOf(each).some(isFake));
    if (!fakes.length) return;
    const type = tokens.typeOf(token);
    for (const fake of fakes) {
      links.noteFakes(tracer.valuesOf(fake).filter(isWrittenInTest), NO_TOKEN);
      if (type) links.link(fake, { type, isAwaited: true }, tracer.valuesOf(fake).filter(isFake));
    }
  }
}

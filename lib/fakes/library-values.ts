// Works out what a call of a known library returns: a stub, a promise, a module, or its own argument.
import type ts from "typescript";
import { withoutWrappers } from "../compiler/syntax";
import type { TestCode } from "./code";
import { cached, type FrameCache } from "./frames";
import type { Modules } from "./modules";
import type { RealType, RealTypes } from "./real-type";
import { type Member, type StubValue, unknown, type Value, type NodeInFrame } from "./value";
import type { StubBehaviour, CallMeaning } from "./libraries";

/** The methods of `ValueTracer` that its helper classes call back. */
export interface Tracing {
  valuesOf(expr: NodeInFrame): readonly Value[];
  resultsOf(fn: NodeInFrame): NodeInFrame[];
  read(owners: readonly Value[], name: string, at: NodeInFrame): Value[];
  allMembersOf(value: Value): Member[];
  realTypeOf(values: readonly Value[]): RealType | undefined;
  real(at: NodeInFrame): Value;
  declared(type: ts.TypeNode | undefined, at: NodeInFrame): Value[];
}

export class LibraryValues {
  /** A stub must be the same `Value` however it is reached, so that later changes to it are seen. */
  private readonly created: FrameCache<Value> = new Map();

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly tracer: Tracing,
    private readonly modules: Modules,
  ) {}

  of(node: ts.CallExpression | ts.NewExpression, meaning: CallMeaning, at: NodeInFrame): readonly Value[] {
    const [{ tracer }, { frame }] = [this, at];
    const args = (node.arguments ?? []).map((each): NodeInFrame => ({ node: each, frame }));
    const argument = (index: number): readonly Value[] => (args[index] ? tracer.valuesOf(args[index]) : []);
    const once = (make: () => Value): Value[] => [cached(this.created, at, make)];
    switch (meaning.kind) {
      case "stub":
        return [
          ...once(() => ({
            kind: "stub",
            node,
            frame,
            results: resultsFrom(meaning.behaviour, args.slice(meaning.skip), at),
          })),
          ...(meaning.behaviour === "implementation" ? this.declaredFunction(node.typeArguments, at) : []),
        ];
      case "typed":
        return [...argument(0), ...tracer.declared(node.typeArguments?.[0], at)];
      case "assign":
        if (!args.length || !this.code.ts.isObjectLiteralExpression(withoutWrappers(this.code, node.arguments![0])))
          return argument(0);
        return once(() => ({ kind: "object", node, frame, entries: args.map((spread) => ({ spread })) }));
      case "partOf":
        return [...argument(0), ...argument(1)];
      case "partOfInstance":
        return [...argument(1), tracer.real(at)];
      case "exports":
        return args.length > 1 ? [...argument(0), ...argument(1)] : argument(0);
      case "stubs": {
        const isNamed = argument(0).some((each) => each.kind === "primitive" || each.kind === "real");
        const [methods, properties] = args.slice(isNamed ? 1 : 0);
        const entries = (): Member[] => [...this.stubsFrom(methods), ...this.membersFrom(properties)];
        return [
          ...once(() => ({ kind: "object", node, frame, entries: entries() })),
          ...tracer.declared(node.typeArguments?.[0], at),
        ];
      }
      case "stubbedInstance": {
        const type = (Class = tracer.realTypeOf(argument(0))): RealType | undefined =>
          Class && this.types.instanceType(Class.parts);
        const declared: Value = { kind: args.length > 1 ? "declared" : "real", node, frame, type };
        if (args.length < 2) return [declared];
        return [...once(() => ({ kind: "object", node, frame, entries: this.stubsFrom(args[1], true) })), declared];
      }
      case "member": {
        if (!args.length) return once(() => ({ kind: "stub", node, frame, results: [] }));
        if (args.length === 1) return argument(0);
        const name = argument(1).find((each) => each.kind === "primitive")?.value;
        if (typeof name !== "string") return [unknown(at)];
        const member = tracer.read(argument(0), name, at);
        // A spy of an accessor is a new function, and not the member.
        const isAccessor =
          meaning.thirdArgument === "accessor"
            ? args.length > 2
            : ["getter", "property"].includes(meaning.thirdArgument);
        return isAccessor ? once(() => ({ kind: "stub", node, frame, results: [] })) : member;
      }
      case "callback":
        return argument(0).flatMap((each) =>
          each.kind === "function" ? tracer.resultsOf(each).flatMap((result) => tracer.valuesOf(result)) : [],
        );
      case "module": {
        const path = this.code.origins.pathIn(node as ts.CallExpression);
        const type = (): RealType | undefined =>
          path && this.modules.typeOf(this.modules.at(path.text, node.getSourceFile()));
        const knownValue: Value = { kind: "real", node, frame, type };
        return meaning.isAsync
          ? once(() => ({ kind: "promise", node, frame, items: [{ node, frame, knownValue }] }))
          : [knownValue];
      }
      case "promise":
      case "observable":
        return once(() => ({ kind: meaning.kind as "promise" | "observable", node, frame, items: args }));
      case "rejection":
        return once(() => ({ kind: "promise", node, frame, items: [] }));
      default:
        return [tracer.real(at)];
    }
  }

  /** The members described by an array of names or by an object. */
  private membersFrom(list: NodeInFrame | undefined): Member[] {
    const { tracer } = this;
    return (list ? tracer.valuesOf(list) : []).flatMap((value): readonly Member[] => {
      if (value.kind !== "array") return tracer.allMembersOf(value);
      return value.items
        .flatMap((item) => tracer.valuesOf(item))
        .flatMap((name) =>
          name.kind === "primitive" && typeof name.value === "string" && name.value
            ? {
                name: name.value,
                nameNode: name.node,
                value: { node: name.node, frame: name.frame, knownValue: unknown(name) },
              }
            : [],
        );
    });
  }

  /** Like `membersFrom`, but each member becomes a stub that returns the member's value. */
  private stubsFrom(list: NodeInFrame | undefined, keepsStubs = false): Member[] {
    return this.membersFrom(list).map((member) => {
      const { nameNode: node, value: given } = member;
      // The value is already a stub, rather than a result.
      if (keepsStubs && this.tracer.valuesOf(given).some(({ kind }) => kind === "stub")) return member;
      // Tests often pass a bare spy here to mean "no result".
      const isBare = this.code.ts.isCallExpression(given.node) && this.code.meaningOf(given.node)?.kind === "stub";
      const results = given.knownValue || isBare ? [] : resultsFrom("returns", [given], given);
      return {
        ...member,
        value: { node, frame: given.frame, knownValue: { kind: "stub", node, frame: given.frame, results } },
      };
    });
  }

  /** Reads the type in `fn<typeof load>()`. With two type arguments the first is the return type, so it is ignored. */
  private declaredFunction(typeArguments: readonly ts.TypeNode[] | undefined, at: NodeInFrame): Value[] {
    const { ts } = this.code;
    const [type] = typeArguments ?? [];
    return typeArguments?.length === 1 && (ts.isTypeQueryNode(type) || ts.isFunctionTypeNode(type))
      ? this.tracer.declared(type, at)
      : [];
  }
}

/** The results that a stub gets from a behaviour and its arguments. */
export function resultsFrom(
  behaviour: StubBehaviour,
  args: readonly NodeInFrame[],
  call: NodeInFrame,
): StubValue["results"] {
  if (behaviour === "nothing") return [];
  const needsNone =
    behaviour === "returnsThis" || behaviour === "rejects" || (behaviour === "resolves" && !args.length);
  if (needsNone) return [{ behaviour: behaviour === "resolves" ? "rejects" : behaviour, given: call }];
  return args.map((given) => ({ behaviour, given }));
}

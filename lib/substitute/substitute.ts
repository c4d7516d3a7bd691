import { doubleOf, throwIfOtherVersion } from "../history/double";
import { declareMembers, requirePartial } from "../mocks/declare";
import { badInput, runWithCallerStack, type EntryFunction } from "../printing/errors";
import type { Configurable, Disabled, SubstituteOf } from "../types/fluent";
import type { MockLiteral } from "../types/literals";
import { isLiteral } from "../values/kind";
import { configuring } from "./configuring";
import { checkOrder } from "./in-order";
import type { SubstituteNode } from "./node";
import { newSubstitute, type NodeDouble } from "./node-double";
import { fluentProxy } from "./fluent-proxy";
import { StandIn } from "./stand-in";

function nodeOf(substitute: unknown, entry: EntryFunction, name: string): SubstituteNode {
  throwIfOtherVersion(substitute, entry);
  const double = doubleOf(substitute);
  if (double?.kind === "substitute") return (double as NodeDouble).node;
  const advice = double ? "For a mock(), use override()." : "Make one with Substitute.for<T>().";
  throw badInput(entry, name, "a substitute", substitute, advice);
}

/** Fluent mocks, as in `@fluffy-spoon/substitute`. */
export class Substitute {
  /**
   * A `T` whose members are configured by using them. It also takes the same literal as `mock()`.
   *
   * @example
   * const calc = Substitute.for<{ add(a: number, b: number): number }>();
   * calc.add(1, 2).returns(3);
   * expect(calc.add(1, 2)).toBe(3);
   * calc.received(1).add(1, Arg.any());
   */
  static for<T>(this: void, partial?: NoInfer<MockLiteral<T>>): SubstituteOf<T>;
  static for(partial?: unknown): unknown {
    const root = newSubstitute();
    if (partial === undefined) return root.double.proxy;
    const members = requirePartial(partial, Substitute.for, "Substitute.for");
    if (!isLiteral(members)) root.mimick(members, true); // for what an instance inherits, or a function does
    return declareMembers(root.double as NodeDouble, members);
  }

  /**
   * Configures without running a stub, and ahead of earlier ones. It also reaches hidden members, such as `then`.
   *
   * @example
   * const calc = Substitute.for<{ add(a: number, b: number): number }>();
   * calc.add(Arg.all()).returns(0);
   * Substitute.configure(calc).add(1, 3).returns(4);
   * expect([calc.add(1, 3), calc.add(2, 2)]).toStrictEqual([4, 0]);
   */
  static configure<S>(this: void, substitute: S): Configurable<S> {
    return configuring(nodeOf(substitute, Substitute.configure, "Substitute.configure")) as never;
  }

  /**
   * A view in which `received`, `didNotReceive` and `mimick` are members of the type, like any other.
   *
   * @example
   * const inbox = Substitute.for<{ received(id: number): void }>();
   * Substitute.disableFor(inbox).received(7);
   * inbox.received(1).received(7);
   */
  static disableFor<S>(this: void, substitute: S): Disabled<S> {
    const node = nodeOf(substitute, Substitute.disableFor, "Substitute.disableFor");
    const plain = new StandIn(node);
    return fluentProxy({
      get: (key) => plain.readMember(key, node.double.proxy),
      call: (args) => plain.run({ thisValue: undefined, args }),
      set: (key, value) => void Reflect.set(node.double.proxy, key, value),
    }) as never;
  }

  /**
   * Checks that the calls to the members named in the block came in exactly this order, across substitutes and spies.
   *
   * @example
   * const file = Substitute.for<{ open(): void; close(): void }>();
   * file.open();
   * file.close();
   * Substitute.inOrder(() => {
   *   file.open();
   *   file.close();
   * });
   */
  static inOrder(this: void, block: () => void): void {
    runWithCallerStack(Substitute.inOrder, () =>
      checkOrder(block, Substitute.inOrder, () => newSubstitute().double.proxy),
    );
  }
}

import type { Double } from "../history/double";
import { containsMatcher } from "../matching/search";
import type { MemberShape, MemberDelegate } from "../mocks/traps";
import { badInput, markAsOurs } from "../printing/errors";
import type { Invocation } from "../spies/answers";
import { IS_SPY, isShownSpyMember, STATE_KEY } from "../spies/runner-view/keys";
import { isObject } from "../values/brand";
import { call, returnStandIn, read } from "./answering";
import { checkMethodFor } from "./checking";
import { throwIfNestedCheck } from "./checkable-calls";
import { interceptor, isStubMethod, type StubMethod } from "./interceptor";
import type { SubstituteNode } from "./node";
import type { Origin, Origins, Purpose } from "./origins";
import { reservedRead, reservedCall } from "./reserved";
import { stubMethodFor } from "./stub";
import { hasMember } from "./user-values";

/**
 * A stand-in is the proxy that a substitute returns for a path that has no stub. This class handles what the user does
 * with it: a method such as `returns` or `received`, or else a read, call or write.
 */
export class StandIn implements MemberDelegate, MemberShape, Origins {
  /** The key that was last read from it. */
  private lastKey: PropertyKey = "";

  constructor(private readonly node: SubstituteNode) {}

  get double(): Double {
    return this.node.double;
  }

  get shape(): this {
    return this;
  }

  read(key: PropertyKey, receiver: unknown): unknown {
    const { node } = this;
    if (node.parent) return isStubMethod(key) ? this.verb(key) : this.readMember(key, receiver);
    if (key === "received" || key === "didNotReceive") return checkMethodFor(node, key);
    return key === "mimick" ? mimickMethodFor(node) : this.readMember(key, receiver);
  }

  private verb(key: StubMethod): object {
    const { node } = this;
    // It is found now, since the stub method's arguments may be reads and calls themselves.
    const origin = this.next("verb");
    return stubMethodFor(key, node.place, (stub) => (origin?.takeBack(), node.install(stub, false)));
  }

  readMember(key: PropertyKey, receiver: unknown): unknown {
    const { node, lastKey } = this;
    this.lastKey = key;
    node.markInUse();
    const known = node.knownChild(key);
    if (!known?.isConfigured) {
      if (key === IS_SPY || key === "constructor" || typeof key === "symbol") node.wasLookedOver = true;
      const builtIn = reservedRead(node, key, lastKey === IS_SPY);
      if (builtIn) return builtIn.value;
      if (node.isResult) throwIfNestedCheck(node, key);
    }
    return read(known ?? node.child(key), receiver, interceptor.block ? undefined : this);
  }

  run(invocation: Invocation): unknown {
    const { node } = this;
    const { args } = invocation;
    const builtIn = !node.isConfigured && reservedCall(node, invocation);
    if (builtIn) return builtIn.value;
    if (node.isResult) throwIfNestedCheck(node);
    node.treatAsMethod();
    node.markInUse();
    if (interceptor.block) return interceptor.block(node.double, args);
    const from = this.next("other");
    return containsMatcher(args)
      ? returnStandIn(node.patternFor(args), from, invocation)
      : call(node, invocation, from);
  }

  /** This use of the stand-in, which leads back to the read or call that returned it. */
  next(purpose: Purpose): Origin | undefined {
    const { node } = this;
    if (!node.parent) return undefined;
    if (purpose !== "probe") node.withdrawRead();
    return (node.isResult ? node.parent.notes.callsThatGave(node) : node.notes.reads)?.next(purpose);
  }

  write(key: PropertyKey, value: unknown): boolean {
    const { node } = this;
    throwIfNestedCheck(node);
    if (interceptor.block) {
      const advice = "Use timelineOf() for writes.";
      throw markAsOurs(
        new TypeError(`Substitute.inOrder() checks calls, but the block assigns ${node.path(key)}. ${advice}`),
      );
    }
    node.markInUse();
    this.next("other");
    return node.members.write(key, value, node.members.owns(key) ? node.double.proxy : undefined);
  }

  define(key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    this.node.markInUse();
    return this.node.members.define(key, descriptor);
  }

  delete(key: PropertyKey): boolean {
    this.node.markInUse();
    return this.node.members.delete(key);
  }

  has(key: PropertyKey): boolean {
    return hasMember(this.node, key) || (isShownSpyMember(key) && key !== STATE_KEY);
  }

  keys(): (string | symbol)[] {
    return Reflect.ownKeys(this.node.members.open());
  }

  describe(key: PropertyKey): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.node.members.open(), key);
  }
}

function mimickMethodFor(root: SubstituteNode): object {
  return function mimick(real: unknown) {
    if (isObject(real) && real !== root.double.proxy) return root.mimick(real);
    throw badInput(mimick, "mimick", "a real object", real, "Write sub.mimick(new Real()).");
  };
}

import { registry } from "../history/registry";
import { holdsMatcher } from "../matching/search";
import { isProbe } from "../mocks/probes";
import { atCaller, entered, type Entry, surface } from "../printing/errors";
import { instanceFor } from "../spies/instances";
import { asksIfSpy, isOrdinaryName, isSpyMember } from "../spies/runner-view";
import { STATE } from "../values/brand";
import { patternOf } from "./configuring";
import { refuseNestedCheck } from "./evidence";
import type { Member } from "./member";
import type { Origins } from "./origins";
import { reserved, reservedCall } from "./reserved";
import { isVerb, type Stub, verbFor } from "./stub";

/** The handler of the proxy that the user holds for a path. It knows which read or call gave it. */
export class StandIn implements ProxyHandler<object> {
  /** The key that was last read from it. */
  private lastKey: PropertyKey = "";

  constructor(
    protected readonly member: Member,
    private readonly origins: Origins,
  ) {}

  get(_target: object, key: PropertyKey, receiver: unknown): unknown {
    if (key === STATE) return this.member;
    try {
      return this.control(key) ?? this.readMember(key, receiver);
    } catch (error) {
      throw surface(error, this.get);
    }
  }

  apply(_target: object, thisValue: unknown, args: unknown[]): unknown {
    return entered(this.apply, () => this.call(thisValue, args, undefined, this.apply));
  }

  construct(_target: object, args: unknown[], newTarget: object): object {
    return entered(this.construct, () => this.call(instanceFor(newTarget), args, newTarget, this.construct) as object);
  }

  set(target: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
    entered(this.set, () => refuseNestedCheck(this.member));
    this.origins.next("other");
    if (!registry.rehearsal) return this.member.set(target, key, value, receiver);
    const message = `Substitute.inOrder() checks calls, but the block assigns ${this.member.path(key)}. Use timelineOf() for writes.`;
    throw atCaller(new TypeError(message), this.set);
  }

  has(_target: object, key: PropertyKey): boolean {
    return key === STATE || this.member.supplies(key) || (isSpyMember(key) && !isOrdinaryName(key));
  }

  getOwnPropertyDescriptor(_target: object, key: PropertyKey): PropertyDescriptor | undefined {
    return Reflect.getOwnPropertyDescriptor(this.member.open(), key);
  }

  defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor): boolean {
    return this.member.defineProperty(target, key, descriptor);
  }

  deleteProperty(target: object, key: PropertyKey): boolean {
    return this.member.deleteProperty(target, key);
  }

  readMember(key: PropertyKey, receiver: unknown): unknown {
    const { member, lastKey } = this;
    this.lastKey = key;
    member.markInUse();
    const builtIn = !member.knownChild(key)?.configured && reserved(member, key, asksIfSpy(lastKey));
    if (builtIn) return builtIn.value;
    if (!isProbe(key)) refuseNestedCheck(member);
    return member.read(key, receiver, registry.rehearsal ? undefined : this.origins);
  }

  call(thisValue: unknown, args: unknown[], newTarget: object | undefined, entry: Entry): unknown {
    const { member } = this;
    const builtIn = reservedCall(member, thisValue, args);
    if (builtIn) return builtIn.value;
    refuseNestedCheck(member);
    member.treatAsMethod();
    member.markInUse();
    if (registry.rehearsal) return registry.rehearsal(member, args);

    const from = this.origins.next("other");
    if (!holdsMatcher(args)) return member.call(thisValue, args, newTarget, from);
    return member.handOut(patternOf(member, args, entry), from);
  }

  /** The fluent word by this name, if there is one. */
  protected control(key: PropertyKey): object | undefined {
    // Found now, since the verb's arguments may be reads and calls themselves.
    const origin = isVerb(key) ? this.origins.next("verb") : undefined;
    return verbFor(key, (stub: Stub) => {
      origin?.takeBack();
      this.member.install(stub, false);
    });
  }
}

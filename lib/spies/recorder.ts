import { Double } from "../history/double";
import { registry } from "../history/registry";
import { entered, surface } from "../printing/errors";
import type { AnyFunction } from "../types/overloads";
import { type Answer, invoke, type Trail } from "./answers";
import { construct, instanceFor } from "./instances";
import { Script } from "./script";

/** A double that records calls. Every call to a spy, mock or substitute comes through `run`. */
export abstract class Recorder extends Double {
  private current: Script | undefined;
  private declared: AnyFunction | undefined;

  /** What a call does, as declared. */
  abstract answer(thisValue: unknown, args: unknown[], newTarget?: object, trail?: Trail): unknown;

  get script(): Script {
    registry.runner?.poll();
    if (this.current?.resets !== registry.resets) this.current = new Script();
    return this.current;
  }

  /** Whether one of the runner's verbs has stubbed it. */
  isScripted(): boolean {
    return this.current !== undefined && this.script.hasStubs();
  }

  /** Whether something may answer this call in place of the function that it was made from. */
  isStubbed(args: unknown[]): boolean {
    return this.script.takes(args);
  }

  /** The declared behaviour as a plain function, which records nothing. */
  behaviour(): AnyFunction | undefined {
    const answer = this.answer.bind(this);
    return (this.declared ??= function (this: unknown, ...args: unknown[]) {
      return answer(this, args);
    });
  }

  /** What the runner calls it in a message, unless `mockName` gave it a name. */
  mockName(): string {
    return this.path();
  }

  /** Forgets its calls, and goes back to the start of its declared behaviour. */
  reset(): void {
    this.clear();
    for (const { spy } of this.current?.branches ?? []) spy.reset();
    this.current = undefined;
  }

  restore(): PropertyKey | undefined {
    this.reset();
    return undefined;
  }

  apply(_target: object, thisValue: unknown, args: unknown[]): unknown {
    try {
      return this.run(thisValue, args);
    } catch (error) {
      throw surface(error, this.apply);
    }
  }

  construct(_target: object, args: unknown[], newTarget: object): object {
    return entered(this.construct, () => this.run(instanceFor(newTarget), args, newTarget) as object);
  }

  /** Records a call and answers it. A spy that is inside another is run here directly, with the `outer` one's trail. */
  run(
    thisValue: unknown,
    args: unknown[],
    newTarget?: object,
    outer?: Trail,
    answer?: Answer,
    recorded = args,
  ): unknown {
    if (registry.rehearsal) return registry.rehearsal(this, args);
    const { history } = this;
    const call = history.begin(thisValue, recorded);
    try {
      const stub = this.current && this.script.next(args);
      const trail = { double: this, history, call, outer };
      const declared = answer ?? this.answer;
      let value: unknown;
      if (newTarget) {
        const fillIn = (instance: object): unknown => declared.call(this, instance, args, newTarget, trail);
        call.thisValue = value = construct(newTarget, args, stub, fillIn);
      } else value = stub ? invoke(stub, thisValue, args) : declared.call(this, thisValue, args, undefined, trail);
      history.end(call, "returned", value);
      return value;
    } catch (error) {
      history.end(call, "threw", error);
      throw error;
    } finally {
      if (this.watchers) for (const watcher of this.watchers) watcher();
    }
  }
}

import type { Responder } from "../history/call-log";
import { Double } from "../history/double";
import { registry } from "../history/registry";
import { entered, surface } from "../printing/errors";
import { stateOf } from "../values/brand";
import { isConstructor, type Members } from "../values/reflect";

/** A double that records the calls to its proxy. Every call to a spy, mock or substitute comes through here. */
export abstract class Recorder extends Double {
  /** What a call does. */
  abstract answer(thisValue: unknown, args: unknown[], newTarget?: object): unknown;

  constructor() {
    super();
    // A proxy looks its trap up at every use, with no cache. The two busiest are found sooner on the handler itself.
    const { get, apply } = this;
    this.get = get;
    this.apply = apply;
  }

  abstract get(target: object, key: PropertyKey, receiver: unknown): unknown;

  apply(_target: object, thisValue: unknown, args: unknown[]): unknown {
    try {
      return this.run(thisValue, args);
    } catch (error) {
      throw surface(error, this.apply);
    }
  }

  construct(_target: object, args: unknown[], newTarget: object): object {
    const { prototype } = newTarget as Members;
    return entered(
      this.construct,
      () => this.run(Object.create(Object(prototype) as object), args, newTarget) as object,
    );
  }

  /** Records a call and answers it. A spy that is inside another is run here directly. */
  run(thisValue: unknown, args: unknown[], newTarget?: object, responder: Responder = this, recorded = args): unknown {
    if (registry.rehearsal) return registry.rehearsal(this, args);
    try {
      return this.history.calls.record(responder, thisValue, args, newTarget, recorded);
    } finally {
      if (this.watchers) for (const watcher of this.watchers) watcher();
    }
  }
}

/** Runs the user's function as the caller ran ours: with `new`, where it can take that. */
export function invoke(fn: object, thisValue: unknown, args: unknown[], newTarget?: object): unknown {
  if (!newTarget || !isConstructor(fn)) return Reflect.apply(fn as () => unknown, thisValue, args);
  // A subclass keeps its own prototype. Our proxy gives way to the class that it stands for.
  return Reflect.construct(fn as () => unknown, args, (stateOf(newTarget) ? fn : newTarget) as () => unknown);
}

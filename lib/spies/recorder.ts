import type { Answer } from "../history/call-log";
import { Double } from "../history/double";
import { registry } from "../history/registry";
import { surface } from "../printing/errors";
import { isObject, stateOf } from "../values/brand";
import { isConstructor, type Members } from "../values/reflect";

/** A double that records the calls to its proxy. Every call to a spy, mock or substitute comes through here. */
export abstract class Recorder extends Double {
  /** What a call does. */
  protected abstract answer: Answer;

  apply(_target: object, thisValue: unknown, args: unknown[]): unknown {
    try {
      return this.run(thisValue, args);
    } catch (error) {
      throw surface(error, this.apply);
    }
  }

  construct(_target: object, args: unknown[], newTarget: object): object {
    try {
      const prototype = (newTarget as Members).prototype;
      return this.run(isObject(prototype) ? Object.create(prototype) : {}, args, newTarget) as object;
    } catch (error) {
      throw surface(error, this.construct);
    }
  }

  /** Records a call and answers it. A spy that is inside another is run here directly. */
  run(thisValue: unknown, args: unknown[], newTarget?: object, answer = this.answer, recorded = args): unknown {
    if (registry.rehearsal) return registry.rehearsal(this, args);
    try {
      return this.history.calls.record(answer, thisValue, args, newTarget, recorded);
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

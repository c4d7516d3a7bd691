import type { Nested } from "../history/place";
import type { Step } from "../printing/path";
import { blankFunction, tidy } from "../spies/blank";
import { isDisposal, isEnumerable, put } from "../values/reflect";
import { type Family, InheritedMode } from "./inherited-mode";
import { refuseLateVerb } from "./late-verb";
import type { Mock } from "./mock-state";
import { isProbe } from "./probes";

/** The step to what an invented member returns, whatever the arguments. */
const RESULT: Step = [];

/** `mock.deep`: an unset member is invented. */
export class DeepMock extends InheritedMode {
  private invented: Map<Step, object> | undefined;

  override nested(): Nested[] {
    return [...super.nested(), ...(this.invented ?? [])];
  }

  protected inMode(literal: object, family: Family): Mock {
    return new DeepMock(literal, family);
  }

  /** It invents `__esModule` too, so that it can stand for a whole module. */
  protected override ignores(key: PropertyKey): boolean {
    return isProbe(key);
  }

  /** What it invents may stand for a resource, so to dispose of that is a call, and resets nothing. */
  protected override unset(key: PropertyKey): unknown {
    if (!isDisposal(key)) return super.unset(key);
    this.history.miss(key);
    return this.missing(key);
  }

  protected override missing(step: Step): object {
    this.invented ??= new Map();
    if (!this.invented.has(step)) {
      const member = new Invented(tidy(blankFunction()));
      member.moveTo(this.place, step);
      this.invented.set(step, member.proxy);
    }
    return this.invented.get(step)!;
  }
}

/** A member that may turn out to be a method or an object, so it is both. */
class Invented extends DeepMock {
  override answer(): object {
    refuseLateVerb(this.place.parent, this.place.step);
    return this.missing(RESULT);
  }

  protected override read(key: PropertyKey, receiver: unknown): unknown {
    if (!this.isFunctionsOwn(key) || key === "length") return super.read(key, receiver);
    return key === "name" ? this.name() : this.unset(key);
  }

  protected override assign(key: PropertyKey, value: unknown): boolean {
    this.remember();
    if (this.isFunctionsOwn(key)) put(this.target, key, undefined);
    return super.assign(key, value);
  }

  /** Members that every function has, and that refuse a write or even a read. */
  private isFunctionsOwn(key: PropertyKey): boolean {
    return ["name", "length", "caller", "arguments"].includes(key as string) && !isEnumerable(this.target, key);
  }
}

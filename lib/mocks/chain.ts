import type { Nested } from "../history/place";
import type { Answer } from "../spies/answers";
import { blankFunction, strip } from "../spies/blank";
import { Spy } from "../spies/spy-state";
import { isDisposal } from "../values/reflect";
import { refuseLateVerb } from "./late-verb";
import { Mock } from "./mock-state";
import { isProbe } from "./probes";

const AWAITING = ["then", "catch", "finally"] as const;

type Awaiting = Record<(typeof AWAITING)[number], (...handlers: unknown[]) => unknown>;

/** A step was never set up, so it is never unused. */
class ChainStep extends Spy {
  override unused(): string[] {
    return [];
  }
}

/** `mock.chain`: an unset member is a spy that gives the chain back, and so is the chain itself. */
export class ChainMock extends Mock {
  private readonly steps = new Map<PropertyKey, object>();
  /** A spy around the behaviour for `await`. It is no step, so it is kept out of the timeline. */
  private readonly ending: Spy | undefined;

  constructor(ending?: { answer: Answer; fn: object }) {
    super(strip(blankFunction()));
    this.ending = ending && new Spy(ending.answer, [ending.fn]);
    this.ending?.moveTo(this.place, "then");
  }

  override answer(): object {
    return this.proxy;
  }

  override nested(): Nested[] {
    return [...super.nested(), ...this.steps];
  }

  override unused(): string[] {
    return this.ending && !this.ending.calls().length ? [".then"] : [];
  }

  override clear(): void {
    super.clear();
    this.ending?.clear();
  }

  override reset(): void {
    super.reset();
    this.ending?.reset();
  }

  override label(): string {
    return "[Chain]";
  }

  protected override supplies(key: PropertyKey): boolean {
    return super.supplies(key) || this.awaits(key);
  }

  protected override read(key: PropertyKey, receiver: unknown): unknown {
    // A function inherits these, but a builder may have steps of such names.
    const inherited =
      ["name", "length", "caller", "arguments"].includes(key as string) && !Object.hasOwn(this.target, key);
    return inherited ? this.unset(key) : super.read(key, receiver);
  }

  protected override assign(key: PropertyKey, value: unknown): boolean {
    if (Object.hasOwn(this.target, key)) return super.assign(key, value);
    return this.defineProperty(this.target, key, { value, writable: true, enumerable: true, configurable: true });
  }

  protected override unset(key: PropertyKey): unknown {
    if (this.awaits(key)) return (...handlers: unknown[]) => (this.settle() as Awaiting)[key](...handlers);
    if (!isDisposal(key) && (this.showsRunner(key) || isProbe(key) || key === "__esModule")) return super.unset(key);
    if (!this.steps.has(key)) {
      const step = new ChainStep(() => (refuseLateVerb(this.place, key), this.proxy));
      step.moveTo(this.place, key);
      this.steps.set(key, step.proxy);
    }
    return this.steps.get(key);
  }

  private awaits(key: PropertyKey): key is (typeof AWAITING)[number] {
    return this.ending !== undefined && AWAITING.includes(key as never);
  }

  private settle(): unknown {
    return new Promise((resolve) => resolve(this.ending!.run(this.proxy, [])));
  }
}

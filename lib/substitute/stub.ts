import { noteUse, currentObserver } from "../history/notify";
import type { PathLink, PlaceInMock } from "../history/place";
import { rejected, resolved } from "../history/settlement";
import type { StubNote } from "../history/observer";
import { badInput, type EntryFunction } from "../printing/errors";
import { type Answer, type Invocation, nothing, throwing } from "../spies/answers";
import { linkToOuterStub } from "../spies/spy";
import { answerOf } from "../spies/spy-function";
import { interceptor, type StubMethod } from "./interceptor";

/**
 * What a stub method set up. A single answer repeats for ever. Several are used in turn, and then the `exhausted` one.
 */
export class Stub {
  private callbacks: Answer[] | undefined;
  private next = 0;
  private latest: unknown;

  constructor(
    private readonly answers: Answer[],
    private readonly exhausted: Answer,
    readonly note: StubNote | undefined,
  ) {}

  answer(invocation: Invocation, place: PathLink): unknown {
    const answer = this.answers[this.answers.length > 1 ? this.next++ : 0] ?? this.exhausted;
    noteUse(this.note, this.next || 1);
    if (this.callbacks)
      for (const callback of this.callbacks) callback({ thisValue: invocation.thisValue, args: invocation.args });
    const value = answer(invocation);
    return value === this.latest ? value : interceptor.given(place, (this.latest = value));
  }

  /** What a stub method returns, so that `.andDoes()` can follow it. */
  sequel(): object {
    const andDoes = (callback: unknown): object => {
      if (typeof callback !== "function")
        throw badInput(andDoes, "andDoes", "a function", callback, "Write andDoes((...args) => …).");
      (this.callbacks ??= []).push(answerOf(callback, andDoes, "andDoes"));
      return { andDoes };
    };
    return { andDoes };
  }
}

/** Each stub method makes an answer out of one of the values that it was given. */
const STUB_METHODS: Record<StubMethod, (value: unknown, entry: EntryFunction) => Answer> = {
  returns: (value) => () => value,
  resolves: (value) => () => resolved(value),
  rejects: (error) => () => rejected(error),
  throws: throwing,
  mimicks: (fn, entry) => answerOf(fn, entry, "mimicks"),
};

/** `returns` or another stub method, for the path at `place`. It hands the stub that it makes to `install`. */
export function stubMethodFor(key: StubMethod, place: PlaceInMock, install: (stub: Stub) => void): object {
  const answerWith = STUB_METHODS[key];
  return function verb(...values: unknown[]) {
    const answers = (values.length ? values : [undefined]).map((value) => answerWith(value, verb));
    const args = Array.isArray(place.step) ? place.step : undefined;
    const note = currentObserver()?.stubbed({
      place: args ? (place.parent as PlaceInMock) : place,
      verb: key,
      entry: verb,
      args,
      total: answers.length,
      results: key === "returns" || key === "resolves" ? values : undefined,
      isRead: !args,
    });
    if (key === "mimicks") for (const fn of values) linkToOuterStub(fn, note);
    const stub = new Stub(answers, key === "mimicks" ? nothing : answerWith(undefined, verb), note);
    install(stub);
    return stub.sequel();
  };
}

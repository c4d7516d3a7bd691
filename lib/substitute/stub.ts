import type { History } from "../history/history";
import { rejected, resolved } from "../history/settlement";
import type { FLUENT_VERBS } from "../mocks/late-verb";
import { badInput, entered, type Entry } from "../printing/errors";
import { type Answer, nothing, throwing, type Trail } from "../spies/answers";
import { answerOf } from "../spies/spy-state";

/** What a verb set up. One answer repeats for ever. Several are given in turn, and then the `exhausted` one. */
export class Stub {
  private readonly callbacks: Answer[] = [];
  private next = 0;

  constructor(
    private readonly answers: Answer[],
    private readonly exhausted: Answer,
  ) {}

  wasUsedIn(history: History): boolean {
    return history.matched?.has(this) === true;
  }

  answer(history: History, thisValue: unknown, args: unknown[], newTarget?: object, trail?: Trail): unknown {
    history.match(this);
    const answer = this.answers[this.answers.length > 1 ? this.next++ : 0] ?? this.exhausted;
    for (const callback of this.callbacks) callback(thisValue, args);
    return answer(thisValue, args, newTarget, trail);
  }

  /** What a verb gives back. */
  sequel(): object {
    const andDoes = (callback: unknown): object => {
      if (typeof callback !== "function")
        throw badInput(andDoes, "andDoes", "a function", callback, "Write andDoes((...args) => …).");
      this.callbacks.push(answerOf(callback, andDoes, "andDoes"));
      return { andDoes };
    };
    return { andDoes };
  }
}

/** Each verb makes an answer out of one of the values that it was given. */
const VERBS: Record<(typeof FLUENT_VERBS)[number], (value: unknown, entry: Entry) => Answer> = {
  returns: (value) => () => value,
  resolves: (value) => () => resolved(value),
  rejects: (error) => () => rejected(error),
  throws: throwing,
  mimicks: (fn, entry) => answerOf(fn, entry, "mimicks"),
};

export function isVerb(key: PropertyKey): key is keyof typeof VERBS {
  return Object.hasOwn(VERBS, key);
}

/** `returns` or one of its kin, if the key names one. It hands the stub that it makes to `install`. */
export function verbFor(key: PropertyKey, install: (stub: Stub) => void): object | undefined {
  if (!isVerb(key)) return undefined;
  const answerWith = VERBS[key];
  return function verb(...values: unknown[]) {
    const answers = (values.length ? values : [undefined]).map((value) => answerWith(value, verb));
    const stub = new Stub(answers, key === "mimicks" ? nothing : answerWith(undefined, verb));
    entered(verb, () => install(stub));
    return stub.sequel();
  };
}

import type { Answer, Responder } from "../history/call-log";
import { ExpectedCall } from "../matching/call";
import { badInput, type Entry, ours } from "../printing/errors";
import { answerOf, nothing, throwing } from "../spies/answers";
import type { Member } from "./member";
import { route } from "./route";

/** One answer repeats for ever. Several are given in turn, and then the `exhausted` one. */
export class Stub implements Responder {
  readonly callbacks: Answer[] = [];
  private next = 0;

  constructor(
    private readonly answers: Answer[],
    private readonly exhausted: Answer,
  ) {}

  answer(thisValue: unknown, args: unknown[], newTarget?: object): unknown {
    const answer = this.answers[this.answers.length > 1 ? this.next++ : 0] ?? this.exhausted;
    for (const callback of this.callbacks) callback(thisValue, args);
    return answer(thisValue, args, newTarget);
  }
}

/** Each verb makes an answer out of one of the values that it was given. */
const VERBS = new Map<PropertyKey, (value: unknown, entry: Entry) => Answer>([
  ["returns", (value) => () => value],
  ["resolves", (value) => () => Promise.resolve(value)],
  ["rejects", (error) => () => Promise.reject(error)],
  ["throws", throwing],
  ["mimicks", (fn, entry) => answerOf(fn, entry, "mimicks")],
]);

/** `returns` or one of its kin, for this member. A stub that goes `ahead` is tried before the earlier ones. */
export function verbFor(member: Member, key: PropertyKey, ahead = false): object | undefined {
  const answerWith = VERBS.get(key);
  if (!answerWith) return undefined;
  return function verb(...values: unknown[]) {
    const answers = (values.length ? values : [undefined]).map((value) => answerWith(value, verb));
    const stub = new Stub(answers, key === "mimicks" ? nothing : answerWith(undefined, verb));
    if (!ahead) takeBack(member);
    claim(member, ahead);
    member.stub = stub;

    function andDoes(callback: unknown): object {
      if (typeof callback !== "function")
        throw badInput(andDoes, "andDoes", "a function", callback, "Write andDoes((...args) => …).");
      stub.callbacks.push(answerOf(callback, andDoes, "andDoes"));
      return { andDoes };
    }
    return { andDoes };
  };
}

/**
 * Forgets the reads and calls that led to a stub. An earlier step goes only if it came just before the next one:
 * where a stand-in was kept in a variable, the latest step to it may be one that the code under test took.
 */
function takeBack(stubbed: Member): void {
  for (let member = stubbed, next: Member | undefined; member.parent; next = member, member = member.parent) {
    if (member.expected && !member.configured) continue; // a pattern, which was never recorded
    if (next && next.reachedAt !== member.reachedAt + 1) continue;
    const { reads } = member.history;
    if (Array.isArray(member.step)) member.parent.history.calls.retract(member.proxy);
    else if (reads?.all) {
      reads.all--;
      if (reads.missed && !member.configured) reads.missed--;
    }
  }
}

/** Makes the path to a stub lead there from now on. */
function claim(stubbed: Member, ahead: boolean): void {
  for (let member = stubbed; member.parent; member = member.parent) {
    if (ahead) member.stub = undefined;
    if (Array.isArray(member.step) && !member.configured) {
      member.expected ??= new ExpectedCall(member.step);
      member.parent.cases[ahead ? "unshift" : "push"](member);
    }
    member.configured = true;
  }
}

/** `Substitute.configure`: follows a path without recording it or running a stub. */
export function configuring(member: Member): object {
  return route({
    get: (key) => (member.parent && verbFor(member, key, true)) ?? configuring(member.child(key)),
    call: (args, entry) => configuring(member.pattern(args, entry)),
    set: (key) => {
      throw ours(
        new TypeError(`Substitute.configure() cannot take a write. Write ${member.path(key)}.returns(value).`),
      );
    },
  });
}

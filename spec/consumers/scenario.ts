import {
  Arg,
  callOrderOf,
  callsOf,
  cases,
  missesOf,
  mock,
  resolves,
  returns,
  spy,
  timelineOf,
  waitForCall,
  when,
} from "testquad";
import Substitute, { Arg as FluentArg } from "testquad/substitute";

interface Repo {
  db: { config: { retries: number }; open(name: string): void };
  find(id: number): Promise<{ title: string } | null>;
  save(post: object): void;
}

/** The runner's own strict, deep assertion. */
type Equal = (actual: unknown, expected: unknown) => void;

function messageOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    return (error as Error).message.split("\n")[0];
  }
  return "nothing was thrown";
}

/** A test whose name starts with "fails" must be reported as a failure, and any other as a pass. */
export const scenario: Record<string, (equal: Equal) => void | Promise<void>> = {
  async "passes with a nested literal"(equal) {
    const repo = mock<Repo>({
      db: mock({ config: { retries: 3 }, open: spy() }),
      find: cases(when([Arg.is((id) => id > 0)], resolves({ title: "Hello" })), resolves(null)),
    });
    repo.db.open("a");
    equal([repo.db.config.retries, await repo.find(1), await repo.find(0)], [3, { title: "Hello" }, null]);
    equal(callsOf(repo.find), [[1], [0]]);
    equal(callOrderOf(repo.find, repo.db.open), [repo.db.open, repo.find, repo.find]);
    equal(timelineOf(repo), ["db.open('a')", "find(1)", "find(0)"]);
  },
  async "passes with every mode awaited and spread"(equal) {
    for (const m of [mock({ a: 1 }), mock.strict({ a: 1 }), mock.deep({ a: 1 }), mock.from({ a: 1 })]) {
      equal({ ...(await Promise.resolve(m)) }, { a: 1 });
      equal(missesOf(m), []);
    }
    equal(mock.of(Date) instanceof Date, true);
  },
  "passes with built-in values matched"(equal) {
    const make = (n: number) => [
      new Date(n),
      new Map([[{}, n]]),
      new URL(`https://example.com/${n}`),
      new Uint8Array([n]),
      new Error(`${n}`),
    ];
    const fn = cases(...make(1).map((value) => when([value], returns(true))), returns(false));
    equal(
      [...make(1), ...make(2)].map((value) => fn(value)),
      [...Array(5).fill(true), ...Array(5).fill(false)],
    );
  },
  "passes with the limit on nesting reached before the stack ends"(equal) {
    const nest = () => Array.from({ length: 5000 }).reduce((inner) => ({ inner }), 0);
    equal(messageOf(() => when([nest()], returns())(nest())).slice(0, 12), "Cannot match");
    equal(messageOf(() => spy.copying()(nest())).slice(0, 11), "Cannot copy");
  },
  async "passes with a substitute"(equal) {
    const repo = Substitute.for<Repo>();
    repo.find(Arg.any()).resolves({ title: "Hello" });
    equal(await repo.find(1), { title: "Hello" });
    await repo.find(2);
    repo.received(1).find(1);
    equal([callsOf(repo.find), FluentArg === Arg], [[[1], [2]], true]);
  },
  async "passes with a wait"(equal) {
    const done = spy();
    setTimeout(() => done("ok"), 1);
    equal(await waitForCall(done), ["ok"]);
  },
  "fails on wrong arguments"(equal) {
    const repo = mock<Repo>({ save: spy() });
    repo.save({ id: 1 });
    equal(callsOf(repo.save), [[{ id: 2 }]]);
  },
  "fails on a wrong order"(equal) {
    const [a, b] = [spy(), spy()];
    a();
    b();
    equal(callOrderOf(a, b), [b, a]);
  },
  "fails on two members of a substitute swapped"(equal) {
    const repo = Substitute.for<Repo>();
    equal([repo.find, repo.save], [repo.save, repo.find]);
  },
  "fails on two invented members swapped"(equal) {
    const repo = mock.deep<Repo>();
    equal([repo.find, repo.save], [repo.save, repo.find]);
  },
  "fails with its own diff on a strict mock"(equal) {
    equal([mock.strict({ a: 1 })], [{ a: 2 }]);
  },
  "fails where a deep mock could pass for a matcher"(equal) {
    equal("x", mock.deep<Repo>().db);
  },
  "fails where a substitute could pass for a matcher"(equal) {
    equal("x", Substitute.for<Repo>().db);
  },
  "fails on a call that matches no case"() {
    mock<Repo>({ db: { open: when(["a"], returns()) } }).db.open("b");
  },
  "fails on a call that was not received"() {
    Substitute.for<Repo>().received().save(Arg.any());
  },
  async "fails on a wait in vain"() {
    await waitForCall(spy(), { timeout: 1 });
  },
};

/** A wrong check that throws nothing, since a call could still follow it. The whole run must fail. */
export function danglingCheck(): void {
  const repo = Substitute.for<Repo>();
  repo.save({});
  void repo.didNotReceive().save;
}

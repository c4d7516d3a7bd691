// Each test here is the failing one itself, so that its own stubs and a helper's are at their real depths.
import * as extended from "#extended";
import { relative } from "node:path";
import { Arg, cases, mock, override, resetMocks, resolves, returns, spy, when } from "testquad";
import { Substitute } from "testquad/substitute";
import { nest, runner, thrownBy } from "../support";
import { begin, caught, during, newAttempt, withoutSites } from "./attempts";

/** The line that calls it, as a hint names it. */
const here = () =>
  `${relative(process.cwd(), __filename)}:${/(\d+):\d+\)?$/.exec(new Error().stack.split("\n")[2])[1]}`;
const plain = (lines) => lines.map(withoutSites);
const never = (path) => `${path} was stubbed, but never called.`;

function build(own = {}) {
  const defaults = Object.fromEntries([..."abcdefghijkl"].map((name) => [name, returns(0)]));
  return mock({ ...defaults, ...own });
}

/** A test whose first steps are a hook's. */
function beginWith(hook) {
  let isInBody = false;
  const end = begin({ isInBody: () => isInBody });
  const made = hook();
  isInBody = true;
  return [end, made];
}

describe("unused stubs", () => {
  it("get three lines at most, the latest first", () => {
    const end = begin();
    mock({ a: returns(1), b: returns(1), c: returns(1), d: returns(1), e: returns(1) });
    expect(plain(end())).toStrictEqual([never("e"), never("d"), "… and 3 other unused stubs."]);
  });

  it("are all named where there are three", () => {
    const end = begin();
    mock({ a: returns(1), b: returns(1), c: returns(1) });
    expect(plain(end())).toStrictEqual([never("c"), never("b"), never("a")]);
  });

  it("put the test's own before a builder's defaults, though it was made first", () => {
    const end = begin();
    build({ send: returns(true) });
    expect(plain(end())).toStrictEqual([never("send")]);
  });

  it("put the test's own before those of a loop", () => {
    const end = begin();
    const m = mock({ send: returns(true) });
    for (const name of "abcde") m[name] = returns(0);
    expect(plain(end())).toStrictEqual([never("send"), "… and 5 other unused stubs."]);
  });

  it("get no line if all are a builder's defaults", () => {
    const end = begin();
    build().a();
    expect(end()).toStrictEqual([]);
  });

  it("get no line if all are a hook's many", () => {
    const [end] = beginWith(() => mock({ a: returns(1), b: returns(1), c: returns(1), d: returns(1) }));
    expect(end()).toStrictEqual([]);
  });

  it("get no line if they are the last few of a builder's many", () => {
    const end = begin();
    const m = build();
    for (const name of "abcdefghij") m[name]();
    expect(end()).toStrictEqual([]);
  });

  it("are a loop's latest, where the test has no other", () => {
    const [end, sub] = [begin(), Substitute.for()];
    for (let n = 0; n < 9; n++) sub.find(n).returns(n);
    expect(plain(end())).toStrictEqual([never("find(8)"), never("find(7)"), "… and 7 other unused stubs."]);
  });

  it("are the test's own where its async body was compiled to a generator", () => {
    const resume = (body) => body().next();
    const end = begin();
    resume(function* () {
      yield mock({ a: returns(1), b: returns(1), c: returns(1), d: returns(1) });
    });
    expect(plain(end())[0]).toBe(never("d"));
  });

  it("name the one of a small helper, beside a hook's many", () => {
    const [end, m] = beginWith(build);
    const givenUser = () => override(m, { user: returns("Ann") });
    givenUser();
    expect(plain(end())).toStrictEqual([never("user")]);
  });

  it("keep their lines after any number of reads", () => {
    const end = begin();
    const m = mock({ send: returns(1) });
    for (let n = 0; n < 50; n++) void m[`k${n}`];
    expect(plain(end()).slice(8)).toStrictEqual(["… and 42 more.", never("send")]);
  });

  it("are not said to come after a call of an earlier test", () => {
    const shared = mock({ find: spy() });
    shared.find();
    resetMocks(shared);
    const end = begin();
    shared.find.mockReturnValue(1);
    expect(plain(end())).toStrictEqual([never("find")]);
  });
});

describe("a stub that is still there keeps its line", () => {
  it.each([
    ["a Once", (f) => f.mockReturnValueOnce(2)()],
    ["withImplementation", (f) => f.withImplementation(() => 2, f)],
    ["a case", (f) => (f.whenCalledWith(1).mockReturnValue(2), f(1))],
  ])("behind %s", (_, pass) => {
    const end = begin();
    pass(mock({ find: returns(1) }).find);
    expect(plain(end())).toContain("find was called, but has a returns() that was never used.");
  });

  it("a Once, ahead of a later stub", () => {
    const end = begin();
    const { find } = mock({ find: spy() });
    find.mockReturnValueOnce(1).mockReturnValueOnce(2)();
    find.mockReturnValue(3);
    expect(plain(end())).toContain("find was called, but has a mockReturnValueOnce() that was never used.");
  });

  it("a hook's, beside a mock that has a lambda of another name", () => {
    const [end] = beginWith(() => mock({ find: returns(1), save: () => 1 }));
    mock({ load: () => 2 });
    expect(plain(end())).toStrictEqual([never("find")]);
  });

  it("each of two that have no name, by its line", () => {
    const end = begin();
    const [, first] = [returns(1), here()];
    const [, second] = [returns(2), here()];
    returns(3)();
    expect(end()).toStrictEqual([second, first].map((line) => `${never("spy")} (stubbed at ${line})`));
  });
});

describe("a stub that was replaced gets no line", () => {
  const REPLACING = [
    ["a verb", (app) => app.repo.find.mockReturnValue(2)],
    ["override", (app) => override(app, { repo: { find: returns(2) } })],
    ["an assignment of a spy", (app) => (app.repo.find = returns(2))],
    ["an assignment of a lambda", (app) => (app.repo.find = () => 2)],
    ["an assignment of its owner", (app) => (app.repo = { find: () => 2 })],
  ];
  const MAKING = [
    ["a mock", () => mock({ repo: mock({ find: returns(1) }) })],
    ["a plain literal", () => mock({ repo: { find: cases(when([1], returns(1)), returns(0)) } })],
    ["a deep mock", (app = mock.deep()) => (app.repo.find.mockReturnValue(1), app)],
    ["an extended mock", (app = extended.mockDeep()) => (app.repo.find.mockReturnValue(1), app)],
  ];

  describe.each(MAKING)("in %s", (_, make) => {
    it.each(REPLACING)("by %s", (_, replace) => {
      const end = begin();
      const app = make();
      replace(app);
      app.repo.find();
      expect(end()).toStrictEqual([]);
    });
  });

  it("by a spread over a builder's default", () => {
    const small = (own) => mock({ find: returns(1), ...own });
    const end = begin();
    small({ find: returns(2) }).find();
    expect(end()).toStrictEqual([]);
  });

  it("by a case with the same arguments", () => {
    const end = begin();
    const [repo, sub] = [extended.mock(), Substitute.for()];
    repo.find.calledWith(1).mockReturnValue("old");
    repo.find.calledWith(1).mockReturnValue("new");
    sub.load(1).returns("old");
    Substitute.configure(sub).load(1).returns("new");
    void [repo.find(1), sub.load(1)];
    expect(end()).toStrictEqual([]);
  });

  it("with its parts, though another part was used", () => {
    const end = begin();
    const { find } = mock({ find: cases(when([1], returns(1)), returns(0)) });
    void [find(1), find.mockReturnValue(2)(3)];
    expect(end()).toStrictEqual([]);
  });

  it("with the stubs in its result", () => {
    const end = begin();
    const api = mock({ get: returns(mock({ json: returns(1) })) });
    api.get.mockReturnValue(0)();
    expect(end()).toStrictEqual([]);
  });

  it("but the one that took its place gets one", () => {
    const end = begin();
    const repo = mock({ find: returns(1) });
    const [, line] = [repo.find.mockReturnValue(2), here()];
    expect(end()).toStrictEqual([`${never("find")} (stubbed at ${line})`]);
  });

  it("nor does a hook's, if the test calls a new mock", () => {
    const [end] = beginWith(() => mock({ find: returns(1) }));
    mock({ find: returns(2) }).find();
    expect(end()).toStrictEqual([]);
  });

  it("nor does a hook's, if the new mock has a lambda there", () => {
    const [end] = beginWith(() => mock({ find: returns(1) }));
    mock({ find: () => 2 }).find();
    expect(end()).toStrictEqual([]);
  });

  it("nor does a hook's, if a Once took the call", () => {
    const [end, repo] = beginWith(() => mock({ find: returns(1) }));
    repo.find.mockReturnValueOnce(2)();
    expect(end()).toStrictEqual([]);
  });

  it("and the test's own is told apart from another mock's", () => {
    const end = begin();
    const [, line] = [mock({ save: returns(1) }), here()];
    mock({ save: returns(2) }).save();
    expect(end()).toStrictEqual([`save was called, but not on the mock that was stubbed at ${line}.`]);
  });
});

describe("beside an unused stub", () => {
  const PAIR = `${never("users.update")} users.upsert was called, and has no stub.`;

  it.each([
    ["a bare spy", () => mock({ users: { update: returns(1), upsert: spy() } })],
    ["mock.deep", () => mock.deep({ users: { update: returns(1) } })],
    [
      "mock.of",
      () =>
        mock({
          users: mock.of(
            class {
              upsert() {}
            },
            { update: returns(1) },
          ),
        }),
    ],
    ["an extended mock", (db = extended.mockDeep()) => (db.users.update.mockReturnValue(1), db)],
    ["a substitute", (db = Substitute.for()) => (db.users.update.mockReturnValue(1), db)],
  ])("a call with no stub on the same object is named: %s", (_, make) => {
    const end = begin();
    make().users.upsert();
    expect(end()).toStrictEqual([PAIR]);
  });

  it("it goes with the stub whose name is most like its own, and that pair comes first", () => {
    const end = begin();
    mock({ users: { update: returns(1), count: returns(1), upsert: spy() } }).users.upsert();
    expect(end()).toStrictEqual([PAIR, never("users.count")]);
  });

  it.each([
    ["the last call", (app) => app.users.upsert(), [PAIR]],
    ["an earlier call", (app) => [app.users.upsert(), app.a()], []],
    ["a call with another kind of name", (app) => app.users.lock(), []],
  ])("a hook's default gets a line only beside a last call of a like name: %s", (_, act, lines) => {
    const [end, app] = beginWith(() => build({ users: { update: returns(1), upsert: spy(), lock: spy() } }));
    act(app);
    expect(end()).toStrictEqual(lines);
  });

  it.each([
    ["getText", "getType", 1],
    ["getInstalledAppInfo", "getAppInfoFromAppStore", 1],
    ["getParents", "getDownloadUrl", 0],
  ])("a hook's default %s and a call of %s get %i lines", (stubbed, called, count) => {
    const [end, file] = beginWith(() => build({ [stubbed]: returns(1), [called]: spy() }));
    file[called]();
    expect(end()).toHaveLength(count);
  });

  it("where the code made several such calls, only a like name makes a pair", () => {
    const [end, state] = [begin(), extended.mock()];
    state.getOrganizationId.mockReturnValue("a");
    state.getLastSyncHash.mockReturnValue("b");
    void [state.getUserDelta(), state.getOrgId(), state.setUserDelta()];
    expect(plain(end())).toStrictEqual([
      never("getLastSyncHash"),
      `${never("getOrganizationId")} getOrgId was called, and has no stub.`,
    ]);
  });

  it.each([
    ["one stub and one call", ["save"], ["insert"], [`${never("save")} insert was called, and has no stub.`]],
    ["two calls", ["save"], ["insert", "lock"], [never("save")]],
    ["two stubs", ["save", "lock"], ["insert"], [never("lock"), never("save")]],
    ["a getter and its setter", ["getDelta", "lock"], ["setDelta"], [never("lock"), never("getDelta")]],
  ])("names that are not alike make a pair only if there is no other: %s", (_, stubbed, called, lines) => {
    const [end, db] = [begin(), extended.mock()];
    for (const name of stubbed) db[name].mockReturnValue(1);
    for (const name of called) db[name]();
    expect(plain(end())).toStrictEqual(lines);
  });

  it("it is named although the error names the stub", () => {
    const end = begin();
    const { users } = mock({ users: { update: returns(1), upsert: spy(), lock: spy() } });
    void [users.lock(), users.upsert()];
    expect(end(thrownBy(() => expect(users.update).toHaveBeenCalled()))).toStrictEqual([PAIR]);
  });

  it("no call is named beside a property's stub, or that is a part of another spy", () => {
    const [end, db] = [begin(), Substitute.for()];
    db.users.size.returns(1);
    db.users.upsert();
    mock({ posts: { update: returns(1), upsert: when([], spy()) } }).posts.upsert();
    expect(end()).toStrictEqual([never("posts.update"), "users.size was stubbed, but never read."]);
  });

  it("a real call is named although the test then stubs through another", () => {
    const [end, db] = [begin(), Substitute.for()];
    db.users.update.mockReturnValue(1);
    db.users.upsert();
    db.users.upsert();
    expect(end()).toStrictEqual([PAIR]);
  });

  it("no call is named whose result has a stub", () => {
    const [end, db] = [begin(), mock.deep()];
    db.users.update.mockReturnValue(1);
    db.users.table().get.mockReturnValue(2)();
    expect(end()).toStrictEqual([never("users.update")]);
  });

  it("no call is named that had a stub, was on another object, or was set-up", () => {
    const end = begin();
    const db = Substitute.for();
    db.users.update.mockReturnValue(1);
    db.users.count.mockReturnValueOnce(1);
    db.users.find(1).returns(1);
    db.users.get(1).name.returns("Ann");
    void [db.users.count(), db.users.count(), db.users.find(1), db.users.get(1).name, db.posts.upsert()];
    expect(end()).toStrictEqual([never("users.update")]);
  });
});

describe("a line lets the reader find the mock", () => {
  it("reads come latest first, and a bare word says where it was read", () => {
    const end = begin();
    const [app, flags] = [mock({ log: mock() }), mock()];
    const [, first] = [[app.name, flags.enabled], here()];
    void app.log.trace;
    void flags.enabled;
    expect(end()).toStrictEqual([
      `enabled was read, but is not set. (read at ${first})`,
      "log.trace was read, but is not set.",
      `name was read, but is not set. (read at ${first})`,
    ]);
  });

  it("the body's reads come before a hook's, and each mock has its own", () => {
    let isInBody = true;
    const end = begin({ isInBody: () => isInBody });
    const app = mock({ a: mock(), b: mock() });
    void [app.a.id, app.b.id];
    isInBody = false;
    void [app.a.id, app.a.late];
    expect(end().map((line) => line.split(" ")[0])).toStrictEqual(["a.id", "b.id", "a.late"]);
  });

  it("a plain literal from a bare word says where it was stubbed", async () => {
    const end = begin();
    const [{ load }, line] = [mock({ other: returns(1), load: resolves({}) }), here()];
    await load();
    expect(end().at(-1)).toContain(`Wrap it in mock(). (stubbed at ${line})`);
  });

  describe("a stub that was given to the runner's mock has no name, so its line stands for one", () => {
    it("beside a call that missed it", () => {
      const end = begin();
      const [load, stubbed] = [runner.fn().mockImplementation(when([1], spy())), here()];
      const [, called] = [caught(() => load(2)), here()];
      expect(end()[0]).toBe(
        `spy(2) matched no case, and the error was caught. (called at ${called}, stubbed at ${stubbed})`,
      );
    });

    it("beside what is deep in its result", () => {
      const end = begin();
      const [load, line] = [runner.fn(returns(mock({ boss: mock({ age: returns(1) }) }))), here()];
      void load().boss.name;
      expect(end()).toStrictEqual([
        `spy().boss.name was read, but is not set. (stubbed at ${line})`,
        `${never("spy().boss.age")} (stubbed at ${line})`,
      ]);
    });

    it("under failOn, for each of several", () => {
      const [attempt, lines] = [newAttempt({ unusedStubs: true }), []];
      during([attempt], () => {
        lines.push((runner.fn(returns(1)), here()));
        lines.push((runner.fn(resolves(2)), here()));
      });
      expect(attempt.passed().message.split("\n  ").slice(1)).toStrictEqual(
        lines.map((line) => `${never("spy")} (stubbed at ${line})`),
      );
    });
  });

  it("a mock that has a place of its own keeps its path when a stub gives it", () => {
    const end = begin();
    const app = mock({ db: mock(), connect: spy() });
    void app.connect.mockReturnValue(app.db)().name;
    expect(end()).toStrictEqual(["db.name was read, but is not set."]);
  });

  it("a call of a bare word says where it was made", () => {
    const end = begin();
    const repo = mock({ find: when([1], spy()) });
    const [, line] = [caught(() => repo.find(2)), here()];
    expect(end()[0]).toBe(`find(2) matched no case, and the error was caught. (called at ${line})`);
  });

  it.each([
    ["resolves", (result) => mock({ api: { get: resolves(result) } }), "api.get()"],
    ["a case", (result) => mock({ api: { get: when([1], resolves(result)) } }), "api.get(1)"],
    ["a verb", (result, app = mock.deep()) => (app.api.get.mockResolvedValue(result), app), "api.get()"],
    ["a substitute", (result, app = Substitute.for()) => (app.api.get(1).resolves(result), app), "api.get(1)"],
  ])("a mock in the result of %s has that path", async (_, make, path) => {
    const end = begin();
    const app = make(mock({ json: resolves(1) }));
    void (await app.api.get(1)).ok;
    expect(end()).toStrictEqual([`${path}.ok was read, but is not set.`, never(`${path}.json`)]);
  });

  it("so has one deep inside a result", () => {
    const end = begin();
    void mock({ list: returns([{ owner: mock() }]) }).list()[0].owner.name;
    expect(end()).toStrictEqual(["list()[0].owner.name was read, but is not set."]);
  });

  it("a stub in a result that was never given is not told of twice", () => {
    const end = begin();
    mock({ api: { get: resolves({ json: resolves(1) }) } });
    expect(end()).toStrictEqual([never("api.get")]);
  });

  it("mocks that give themselves or each other have short paths", () => {
    const end = begin();
    const [query, page] = [mock({ where: spy(), page: spy(), run: returns(1) }), mock({ back: spy() })];
    query.where.mockReturnValue(query);
    query.page.mockReturnValue(page);
    page.back.mockReturnValue(query);
    query.where().page().back();
    expect(end().map((line) => /^(back\(\)\.)?run was stubbed/.test(line))).toStrictEqual([true]);
  });
});

describe("a plain literal", () => {
  const UNSEEN = "api.get gave a plain literal, whose reads cannot be seen. Wrap it in mock().";

  it("is named where it holds an unused stub", async () => {
    const end = begin();
    const app = mock({ api: { get: resolves({ json: resolves(1) }) }, log: returns() });
    if (!(await app.api.get()).ok) app.log();
    expect(end()).toStrictEqual([never("api.get().json"), UNSEEN]);
  });

  it("is named where it is the last thing that a stub gave, and is left as it is", () => {
    const [end, result] = [begin(), { status: 200 }];
    const app = mock({ api: { get: returns(1, result) }, log: spy() });
    const [, given] = [app.api.get(), app.api.get(), app.log()];
    expect(end()).toStrictEqual([UNSEEN]);
    expect(given).toBe(result);
    expect(Object.getOwnPropertyDescriptors(given)).toStrictEqual(Object.getOwnPropertyDescriptors({ status: 200 }));
  });

  it("is not named where the trail goes on", () => {
    const end = begin();
    const app = mock({ api: { get: returns({}) }, count: returns(1) });
    void [app.api.get(), app.count()];
    expect(end()).toStrictEqual([]);
  });

  it.each([
    ["expected 1 to be 2", []],
    ["Cannot read properties of undefined", [UNSEEN]],
  ])("from a runner's verb is named only if a member may be missing: %s", (message, lines) => {
    const end = begin();
    extended.mockDeep().api.get.mockReturnValue({})();
    expect(end(new Error(message))).toStrictEqual(lines);
  });
});

describe("no line is given for", () => {
  it("a read from the result of a call that has no stub", () => {
    const end = begin();
    const { id, owner } = Substitute.for().load(1);
    void [id, owner.name, mock.deep().load().id];
    expect(end()).toStrictEqual([]);
  });

  it("a read that the runner made", () => {
    const end = begin();
    expect(end(thrownBy(() => expect(mock({ a: 1 })).toHaveProperty("b")))).toStrictEqual([]);
  });
});

describe("an argument that changes after the call is shown as it was", () => {
  it.each([
    ["when", () => cases(when([[1, 2]], spy()), spy())],
    ["a substitute", (sub = Substitute.for()) => (sub.save([1, 2]).returns(1), sub.save)],
    ["calledWith", ({ save } = extended.mock()) => (save.calledWith([1, 2]).mockReturnValue(1), save)],
    ["whenCalledWith", (save = spy()) => (save.whenCalledWith([1, 2]).mockReturnValue(1), save)],
  ])("%s", (_, make) => {
    const [end, list] = [begin(), [1]];
    make()(list);
    list.push(2);
    const [call, row] = end();
    expect(call).toContain("([1]) matched no");
    expect(row).toMatch(/argument 1 at \[1\]: expected 2, got nothing$/);
  });
});

describe("while a test runs, the set-up does not touch", () => {
  /** A proxy that notes each trap but `has`, by which any double is known. */
  const watched = (traps) =>
    new Proxy({ id: 1 }, new Proxy({}, { get: (_, trap) => void (trap === "has" || traps.push(trap)) }));

  it("a proxy that a stub gives", () => {
    const [end, traps] = [begin(), []];
    void [returns(watched(traps), { inner: watched(traps) })(), spy().mockReturnValue(watched(traps))()];
    const during = [...traps];
    end();
    expect(during).toStrictEqual([]);
  });

  it("a proxy inside an argument that misses, and the hint leaves the arguments out", () => {
    const [end, traps, { save }] = [begin(), [], extended.mock()];
    save.calledWith(1).mockReturnValue(1);
    save([new Map([[1, watched(traps)]])]);
    expect(plain(end())).toStrictEqual(["save(…) matched no stub.", "  calledWith(1)"]);
    expect(traps).toStrictEqual([]);
  });

  it("the methods of a map", () => {
    const [end, entries, { save }] = [begin(), spy(), extended.mock()];
    const map = Object.assign(new Map([[1, 2]]), { entries });
    save.calledWith(1).mockReturnValue(map);
    void [save(1), save({ map })];
    expect(end()[0]).toContain("save({ map: Map { 1 => 2 } }) matched no stub.");
    expect(entries).not.toHaveBeenCalled();
  });

  it("a spy on Error.captureStackTrace", () => {
    const [end, capture] = [begin(), runner.spyOn(Error, "captureStackTrace")];
    void mock({ f: returns(1) }).unset;
    const { length } = capture.mock.calls;
    capture.mockRestore();
    expect(end()).toHaveLength(2);
    expect(length).toBe(0);
  });
});

describe("to word a missed call", () => {
  it("runs no getter of an argument", () => {
    const [end, get, { save }] = [begin(), spy(), extended.mock()];
    save.calledWith(0, { id: 1 }).mockReturnValue(1);
    save.calledWith(Arg.is(() => false)).mockReturnValue(1);
    save(Object.defineProperty({}, "id", { get, enumerable: true }));
    expect(end()[0]).toContain("save({ id: [Getter] }) matched no stub.");
    expect(get).not.toHaveBeenCalled();
  });

  it("does not throw on a value too deep to compare", () => {
    const [end, save] = [begin(), spy()];
    save.whenCalledWith(nest(1100, (inner) => [inner], 1)).mockReturnValue(1);
    expect(save(nest(1100, (inner) => [inner], 2))).toBeUndefined();
    expect(end()[0]).toContain("matched no stub.");
  });

  it("loses no result to a value that cannot be looked into", () => {
    const [end, sub, { proxy, revoke }] = [begin(), Substitute.for(), Proxy.revocable({}, {})];
    const save = returns(proxy, new Proxy({}, { ownKeys: () => JSON.parse("") }));
    revoke();
    save.whenCalledWith(1).mockReturnValue(1);
    sub.save(1).returns(1);
    void [caught(() => save(proxy)), sub.save(proxy)];
    expect(end().join()).toContain("save(…) matched no stub.");
  });
});

describe("what is kept for a test is bounded", () => {
  it("five calls of one function, one refused read of each member, and 200 of a kind", () => {
    const attempt = newAttempt();
    const count = (body) => (during([attempt], body), attempt.log.misses.all().length);
    const times = (body) => () => Array.from({ length: 250 }, (_, n) => caught(() => body(n)));
    const [sub, config] = [Substitute.for(), mock.strict()];
    sub.find(-1).returns(1);
    expect(count(times((n) => sub.find(n)))).toBe(5);
    expect(count(times((n) => config[n % 2 ? "a" : "b"]))).toBe(7);
    expect(count(times(() => mock.strict().a))).toBe(205);
    expect(count(times(() => mock().a))).toBe(405);
  });

  it("a thousand stacks for stubs, and as many for misses", () => {
    const attempt = newAttempt();
    during([attempt], () => Array.from({ length: 1001 }, () => [returns(1), mock().a]));
    const hasSite = ({ site }) => site !== undefined;
    expect(attempt.log.stubs.recent().slice(-2).map(hasSite)).toStrictEqual([true, false]);
    expect(attempt.log.misses.all().slice(0, 2).map(hasSite)).toStrictEqual([false, true]);
  });
});

describe("a call that reached the fallback", () => {
  it("is shown beside the cases that have taken no call", () => {
    const end = begin();
    const price = cases(when([1], returns(1)), when([2], returns(2)), when([3], returns(3)), returns(0));
    void [price(1), price(4), price(2)];
    expect(
      end()
        .slice(1)
        .map((row) => row.trim().split(" ")[0]),
    ).toStrictEqual(["when(2)", "when(3)"]);
  });
});

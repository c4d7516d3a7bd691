// Each test here is the failing one itself, so that its own stubs and a helper's are at their real depths.
import * as extended from "#extended";
import { failOn } from "#set-up";
import { relative } from "node:path";
import { Arg, cases, mock, override, resetMocks, resolves, returns, spy, when } from "testquad";
import { Substitute } from "testquad/substitute";
import { nest, runner, thrownBy } from "../support";
import { begin, beginWith, caught, finish, scenario, withoutSites } from "./scenario";

/** The line that calls it, as a hint names it. */
const here = () =>
  `${relative(process.cwd(), __filename)}:${/(\d+):\d+\)?$/.exec(new Error().stack.split("\n")[2])[1]}`;
const plain = (lines) => lines.map(withoutSites);
const never = (path) => `${path} was stubbed, but never called.`;

function build(own = {}) {
  const defaults = Object.fromEntries([..."abcdefghijkl"].map((name) => [name, returns(0)]));
  return mock({ ...defaults, ...own });
}

describe("unused stubs", () => {
  scenario("get three lines at most, the latest first", async () => {
    const end = await begin();
    mock({ a: returns(1), b: returns(1), c: returns(1), d: returns(1), e: returns(1) });
    expect(plain(await end())).toStrictEqual([never("e"), never("d"), "… and 3 other unused stubs."]);
  });

  scenario("are all named where there are three", async () => {
    const end = await begin();
    mock({ a: returns(1), b: returns(1), c: returns(1) });
    expect(plain(await end())).toStrictEqual([never("c"), never("b"), never("a")]);
  });

  scenario("put the test's own before a builder's defaults, though it was made first", async () => {
    const end = await begin();
    build({ send: returns(true) });
    expect(plain(await end())).toStrictEqual([never("send")]);
  });

  scenario("put the test's own before those of a loop", async () => {
    const end = await begin();
    const m = mock({ send: returns(true) });
    for (const name of "abcde") m[name] = returns(0);
    expect(plain(await end())).toStrictEqual([never("send"), "… and 5 other unused stubs."]);
  });

  scenario("get no line if all are a builder's defaults", async () => {
    const end = await begin();
    build().a();
    expect(await end()).toStrictEqual([]);
  });

  scenario("get no line if all are a hook's many", async () => {
    const [end] = await beginWith(() => mock({ a: returns(1), b: returns(1), c: returns(1), d: returns(1) }));
    expect(await end()).toStrictEqual([]);
  });

  scenario("get no line if they are the last few of a builder's many", async () => {
    const end = await begin();
    const m = build();
    for (const name of "abcdefghij") m[name]();
    expect(await end()).toStrictEqual([]);
  });

  scenario("are a loop's latest, where the test has no other", async () => {
    const [end, sub] = [await begin(), Substitute.for()];
    for (let n = 0; n < 9; n++) sub.find(n).returns(n);
    expect(plain(await end())).toStrictEqual([never("find(8)"), never("find(7)"), "… and 7 other unused stubs."]);
  });

  scenario("are the test's own where its async body was compiled to a generator", async () => {
    const resume = (body) => body().next();
    const end = await begin();
    resume(function* () {
      yield mock({ a: returns(1), b: returns(1), c: returns(1), d: returns(1) });
    });
    expect(plain(await end())[0]).toBe(never("d"));
  });

  scenario("name the one of a small helper, beside a hook's many", async () => {
    const [end, m] = await beginWith(build);
    const givenUser = () => override(m, { user: returns("Ann") });
    givenUser();
    expect(plain(await end())).toStrictEqual([never("user")]);
  });

  scenario("keep their lines after any number of reads", async () => {
    const end = await begin();
    const m = mock({ send: returns(1) });
    for (let n = 0; n < 50; n++) void m[`k${n}`];
    expect(plain(await end()).slice(8)).toStrictEqual(["… and 42 more.", never("send")]);
  });

  scenario("are not said to come after a call of an earlier test", async () => {
    const shared = mock({ find: spy() });
    shared.find();
    resetMocks(shared);
    const end = await begin();
    shared.find.mockReturnValue(1);
    expect(plain(await end())).toStrictEqual([never("find")]);
  });
});

describe("a stub that is still there keeps its line", () => {
  scenario.each([
    ["a Once", (f) => f.mockReturnValueOnce(2)()],
    ["withImplementation", (f) => f.withImplementation(() => 2, f)],
    ["a case", (f) => (f.whenCalledWith(1).mockReturnValue(2), f(1))],
  ])("behind %s", async (_, pass) => {
    const end = await begin();
    pass(mock({ find: returns(1) }).find);
    expect(plain(await end())).toContain("find was called, but has a returns() that was never used.");
  });

  scenario("a Once, ahead of a later stub", async () => {
    const end = await begin();
    const { find } = mock({ find: spy() });
    find.mockReturnValueOnce(1).mockReturnValueOnce(2)();
    find.mockReturnValue(3);
    expect(plain(await end())).toContain("find was called, but has a mockReturnValueOnce() that was never used.");
  });

  scenario("a hook's, beside a mock that has a lambda of another name", async () => {
    const [end] = await beginWith(() => mock({ find: returns(1), save: () => 1 }));
    mock({ load: () => 2 });
    expect(plain(await end())).toStrictEqual([never("find")]);
  });

  scenario("each of two that have no name, by its line", async () => {
    const end = await begin();
    const [, first] = [returns(1), here()];
    const [, second] = [returns(2), here()];
    returns(3)();
    expect(await end()).toStrictEqual([second, first].map((line) => `${never("spy")} (stubbed at ${line})`));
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
    scenario.each(REPLACING)("by %s", async (_, replace) => {
      const end = await begin();
      const app = make();
      replace(app);
      app.repo.find();
      expect(await end()).toStrictEqual([]);
    });
  });

  scenario("by a spread over a builder's default", async () => {
    const small = (own) => mock({ find: returns(1), ...own });
    const end = await begin();
    small({ find: returns(2) }).find();
    expect(await end()).toStrictEqual([]);
  });

  scenario("by a case with the same arguments", async () => {
    const end = await begin();
    const [repo, sub] = [extended.mock(), Substitute.for()];
    repo.find.calledWith(1).mockReturnValue("old");
    repo.find.calledWith(1).mockReturnValue("new");
    sub.load(1).returns("old");
    Substitute.configure(sub).load(1).returns("new");
    void [repo.find(1), sub.load(1)];
    expect(await end()).toStrictEqual([]);
  });

  scenario("with its parts, though another part was used", async () => {
    const end = await begin();
    const { find } = mock({ find: cases(when([1], returns(1)), returns(0)) });
    void [find(1), find.mockReturnValue(2)(3)];
    expect(await end()).toStrictEqual([]);
  });

  scenario("with the stubs in its result", async () => {
    const end = await begin();
    const api = mock({ get: returns(mock({ json: returns(1) })) });
    api.get.mockReturnValue(0)();
    expect(await end()).toStrictEqual([]);
  });

  scenario("but the one that took its place gets one", async () => {
    const end = await begin();
    const repo = mock({ find: returns(1) });
    const [, line] = [repo.find.mockReturnValue(2), here()];
    expect(await end()).toStrictEqual([`${never("find")} (stubbed at ${line})`]);
  });

  scenario("nor does a hook's, if the test calls a new mock", async () => {
    const [end] = await beginWith(() => mock({ find: returns(1) }));
    mock({ find: returns(2) }).find();
    expect(await end()).toStrictEqual([]);
  });

  scenario("nor does a hook's, if the new mock has a lambda there", async () => {
    const [end] = await beginWith(() => mock({ find: returns(1) }));
    mock({ find: () => 2 }).find();
    expect(await end()).toStrictEqual([]);
  });

  scenario("nor does a hook's, if a Once took the call", async () => {
    const [end, repo] = await beginWith(() => mock({ find: returns(1) }));
    repo.find.mockReturnValueOnce(2)();
    expect(await end()).toStrictEqual([]);
  });

  scenario("and the test's own is told apart from another mock's", async () => {
    const end = await begin();
    const [, line] = [mock({ save: returns(1) }), here()];
    mock({ save: returns(2) }).save();
    expect(await end()).toStrictEqual([`save was called, but not on the mock that was stubbed at ${line}.`]);
  });
});

describe("beside an unused stub", () => {
  const PAIR = `${never("users.update")} users.upsert was called, and has no stub.`;

  scenario.each([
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
  ])("a call with no stub on the same object is named: %s", async (_, make) => {
    const end = await begin();
    make().users.upsert();
    expect(await end()).toStrictEqual([PAIR]);
  });

  scenario("it goes with the stub whose name is most like its own, and that pair comes first", async () => {
    const end = await begin();
    mock({ users: { update: returns(1), count: returns(1), upsert: spy() } }).users.upsert();
    expect(await end()).toStrictEqual([PAIR, never("users.count")]);
  });

  scenario.each([
    ["the last call", (app) => app.users.upsert(), [PAIR]],
    ["an earlier call", (app) => [app.users.upsert(), app.a()], []],
    ["a call with another kind of name", (app) => app.users.lock(), []],
  ])("a hook's default gets a line only beside a last call of a like name: %s", async (_, act, lines) => {
    const [end, app] = await beginWith(() => build({ users: { update: returns(1), upsert: spy(), lock: spy() } }));
    act(app);
    expect(await end()).toStrictEqual(lines);
  });

  scenario.each([
    ["getText", "getType", 1],
    ["getInstalledAppInfo", "getAppInfoFromAppStore", 1],
    ["getParents", "getDownloadUrl", 0],
  ])("a hook's default %s and a call of %s get %i lines", async (stubbed, called, count) => {
    const [end, file] = await beginWith(() => build({ [stubbed]: returns(1), [called]: spy() }));
    file[called]();
    expect(await end()).toHaveLength(count);
  });

  scenario("where the code made several such calls, only a like name makes a pair", async () => {
    const [end, state] = [await begin(), extended.mock()];
    state.getOrganizationId.mockReturnValue("a");
    state.getLastSyncHash.mockReturnValue("b");
    void [state.getUserDelta(), state.getOrgId(), state.setUserDelta()];
    expect(plain(await end())).toStrictEqual([
      never("getLastSyncHash"),
      `${never("getOrganizationId")} getOrgId was called, and has no stub.`,
    ]);
  });

  scenario.each([
    ["one stub and one call", ["save"], ["insert"], [`${never("save")} insert was called, and has no stub.`]],
    ["two calls", ["save"], ["insert", "lock"], [never("save")]],
    ["two stubs", ["save", "lock"], ["insert"], [never("lock"), never("save")]],
    ["a getter and its setter", ["getDelta", "lock"], ["setDelta"], [never("lock"), never("getDelta")]],
  ])("names that are not alike make a pair only if there is no other: %s", async (_, stubbed, called, lines) => {
    const [end, db] = [await begin(), extended.mock()];
    for (const name of stubbed) db[name].mockReturnValue(1);
    for (const name of called) db[name]();
    expect(plain(await end())).toStrictEqual(lines);
  });

  scenario("it is named although the error names the stub", async () => {
    const end = await begin();
    const { users } = mock({ users: { update: returns(1), upsert: spy(), lock: spy() } });
    void [users.lock(), users.upsert()];
    expect(await end(thrownBy(() => expect(users.update).toHaveBeenCalled()))).toStrictEqual([PAIR]);
  });

  scenario("no call is named beside a property's stub, or that is a part of another spy", async () => {
    const [end, db] = [await begin(), Substitute.for()];
    db.users.size.returns(1);
    db.users.upsert();
    mock({ posts: { update: returns(1), upsert: when([], spy()) } }).posts.upsert();
    expect(await end()).toStrictEqual([never("posts.update"), "users.size was stubbed, but never read."]);
  });

  scenario("a real call is named although the test then stubs through another", async () => {
    const [end, db] = [await begin(), Substitute.for()];
    db.users.update.mockReturnValue(1);
    db.users.upsert();
    db.users.upsert();
    expect(await end()).toStrictEqual([PAIR]);
  });

  scenario("no call is named whose result has a stub", async () => {
    const [end, db] = [await begin(), mock.deep()];
    db.users.update.mockReturnValue(1);
    db.users.table().get.mockReturnValue(2)();
    expect(await end()).toStrictEqual([never("users.update")]);
  });

  scenario("no call is named that had a stub, was on another object, or was set-up", async () => {
    const end = await begin();
    const db = Substitute.for();
    db.users.update.mockReturnValue(1);
    db.users.count.mockReturnValueOnce(1);
    db.users.find(1).returns(1);
    db.users.get(1).name.returns("Ann");
    void [db.users.count(), db.users.count(), db.users.find(1), db.users.get(1).name, db.posts.upsert()];
    expect(await end()).toStrictEqual([never("users.update")]);
  });
});

describe("a line lets the reader find the mock", () => {
  scenario("reads come latest first, and a bare word says where it was read", async () => {
    const end = await begin();
    const [app, flags] = [mock({ log: mock() }), mock()];
    const [, first] = [[app.name, flags.enabled], here()];
    void app.log.trace;
    void flags.enabled;
    expect(await end()).toStrictEqual([
      `enabled was read, but is not set. (read at ${first})`,
      "log.trace was read, but is not set.",
      `name was read, but is not set. (read at ${first})`,
    ]);
  });

  scenario("the body's reads come before a hook's, and each mock has its own", async () => {
    const app = mock({ a: mock(), b: mock() });
    const [end] = await beginWith(() => [app.a.id, app.a.early]);
    void [app.a.id, app.b.id];
    expect((await end()).map((line) => line.split(" ")[0])).toStrictEqual(["b.id", "a.id", "a.early"]);
  });

  scenario("a plain literal from a bare word says where it was stubbed", async () => {
    const end = await begin();
    const [{ load }, line] = [mock({ other: returns(1), load: resolves({}) }), here()];
    await load();
    expect((await end()).at(-1)).toContain(`Wrap it in mock(). (stubbed at ${line})`);
  });

  describe("a stub that was given to the runner's mock has no name, so its line stands for one", () => {
    scenario("beside a call that missed it", async () => {
      const end = await begin();
      const [load, stubbed] = [runner.fn().mockImplementation(when([1], spy())), here()];
      const [, called] = [caught(() => load(2)), here()];
      expect((await end())[0]).toBe(
        `spy(2) matched no case, and the error was caught. (called at ${called}, stubbed at ${stubbed})`,
      );
    });

    scenario("beside what is deep in its result", async () => {
      const end = await begin();
      const [load, line] = [runner.fn(returns(mock({ boss: mock({ age: returns(1) }) }))), here()];
      void load().boss.name;
      expect(await end()).toStrictEqual([
        `spy().boss.name was read, but is not set. (stubbed at ${line})`,
        `${never("spy().boss.age")} (stubbed at ${line})`,
      ]);
    });

    scenario("under failOn, for each of several", async () => {
      await begin();
      failOn({ unusedStubs: true });
      const lines = [];
      lines.push((runner.fn(returns(1)), here()));
      lines.push((runner.fn(resolves(2)), here()));
      expect((await finish())[0].message.split("\n  ").slice(1)).toStrictEqual(
        lines.map((line) => `${never("spy")} (stubbed at ${line})`),
      );
    });
  });

  scenario("a mock that has a place of its own keeps its path when a stub gives it", async () => {
    const end = await begin();
    const app = mock({ db: mock(), connect: spy() });
    void app.connect.mockReturnValue(app.db)().name;
    expect(await end()).toStrictEqual(["db.name was read, but is not set."]);
  });

  scenario("a call of a bare word says where it was made", async () => {
    const end = await begin();
    const repo = mock({ find: when([1], spy()) });
    const [, line] = [caught(() => repo.find(2)), here()];
    expect((await end())[0]).toBe(`find(2) matched no case, and the error was caught. (called at ${line})`);
  });

  scenario.each([
    ["resolves", (result) => mock({ api: { get: resolves(result) } }), "api.get()"],
    ["a case", (result) => mock({ api: { get: when([1], resolves(result)) } }), "api.get(1)"],
    ["a verb", (result, app = mock.deep()) => (app.api.get.mockResolvedValue(result), app), "api.get()"],
    ["a substitute", (result, app = Substitute.for()) => (app.api.get(1).resolves(result), app), "api.get(1)"],
  ])("a mock in the result of %s has that path", async (_, make, path) => {
    const end = await begin();
    const app = make(mock({ json: resolves(1) }));
    void (await app.api.get(1)).ok;
    expect(await end()).toStrictEqual([`${path}.ok was read, but is not set.`, never(`${path}.json`)]);
  });

  scenario("so has one deep inside a result", async () => {
    const end = await begin();
    void mock({ list: returns([{ owner: mock() }]) }).list()[0].owner.name;
    expect(await end()).toStrictEqual(["list()[0].owner.name was read, but is not set."]);
  });

  scenario("a stub in a result that was never given is not told of twice", async () => {
    const end = await begin();
    mock({ api: { get: resolves({ json: resolves(1) }) } });
    expect(await end()).toStrictEqual([never("api.get")]);
  });

  scenario("mocks that give themselves or each other have short paths", async () => {
    const end = await begin();
    const [query, page] = [mock({ where: spy(), page: spy(), run: returns(1) }), mock({ back: spy() })];
    query.where.mockReturnValue(query);
    query.page.mockReturnValue(page);
    page.back.mockReturnValue(query);
    query.where().page().back();
    expect((await end()).map((line) => /^(back\(\)\.)?run was stubbed/.test(line))).toStrictEqual([true]);
  });
});

describe("a plain literal", () => {
  const UNSEEN = "api.get gave a plain literal, whose reads cannot be seen. Wrap it in mock().";

  scenario("is named where it holds an unused stub", async () => {
    const end = await begin();
    const app = mock({ api: { get: resolves({ json: resolves(1) }) }, log: returns() });
    if (!(await app.api.get()).ok) app.log();
    expect(await end()).toStrictEqual([never("api.get().json"), UNSEEN]);
  });

  scenario("is named where it is the last thing that a stub gave, and is left as it is", async () => {
    const [end, result] = [await begin(), { status: 200 }];
    const app = mock({ api: { get: returns(1, result) }, log: spy() });
    const [, given] = [app.api.get(), app.api.get(), app.log()];
    expect(await end()).toStrictEqual([UNSEEN]);
    expect(given).toBe(result);
    expect(Object.getOwnPropertyDescriptors(given)).toStrictEqual(Object.getOwnPropertyDescriptors({ status: 200 }));
  });

  scenario("is not named where the trail goes on", async () => {
    const end = await begin();
    const app = mock({ api: { get: returns({}) }, count: returns(1) });
    void [app.api.get(), app.count()];
    expect(await end()).toStrictEqual([]);
  });

  scenario.each([
    ["expected 1 to be 2", []],
    ["Cannot read properties of undefined", [UNSEEN]],
  ])("from a runner's verb is named only if a member may be missing: %s", async (message, lines) => {
    const end = await begin();
    extended.mockDeep().api.get.mockReturnValue({})();
    expect(await end(new Error(message))).toStrictEqual(lines);
  });
});

describe("no line is given for", () => {
  scenario("a read from the result of a call that has no stub", async () => {
    const end = await begin();
    const { id, owner } = Substitute.for().load(1);
    void [id, owner.name, mock.deep().load().id];
    expect(await end()).toStrictEqual([]);
  });

  scenario("a read that the runner made", async () => {
    const end = await begin();
    expect(await end(thrownBy(() => expect(mock({ a: 1 })).toHaveProperty("b")))).toStrictEqual([]);
  });
});

describe("an argument that changes after the call is shown as it was", () => {
  scenario.each([
    ["when", () => cases(when([[1, 2]], spy()), spy())],
    ["a substitute", (sub = Substitute.for()) => (sub.save([1, 2]).returns(1), sub.save)],
    ["calledWith", ({ save } = extended.mock()) => (save.calledWith([1, 2]).mockReturnValue(1), save)],
    ["whenCalledWith", (save = spy()) => (save.whenCalledWith([1, 2]).mockReturnValue(1), save)],
  ])("%s", async (_, make) => {
    const [end, list] = [await begin(), [1]];
    make()(list);
    list.push(2);
    const [call, row] = await end();
    expect(call).toContain("([1]) matched no");
    expect(row).toMatch(/argument 1 at \[1\]: expected 2, got nothing$/);
  });
});

describe("while a test runs, the set-up does not touch", () => {
  /** A proxy that notes each trap but `has`, by which any double is known. */
  const watched = (traps) =>
    new Proxy({ id: 1 }, new Proxy({}, { get: (_, trap) => void (trap === "has" || traps.push(trap)) }));

  scenario("a proxy that a stub gives", async () => {
    const [end, traps] = [await begin(), []];
    void [returns(watched(traps), { inner: watched(traps) })(), spy().mockReturnValue(watched(traps))()];
    const during = [...traps];
    await end();
    expect(during).toStrictEqual([]);
  });

  scenario("a proxy inside an argument that misses, and the hint leaves the arguments out", async () => {
    const [end, traps, { save }] = [await begin(), [], extended.mock()];
    save.calledWith(1).mockReturnValue(1);
    save([new Map([[1, watched(traps)]])]);
    expect(plain(await end())).toStrictEqual(["save(…) matched no stub.", "  calledWith(1)"]);
    expect(traps).toStrictEqual([]);
  });

  scenario("the methods of a map", async () => {
    const [end, entries, { save }] = [await begin(), spy(), extended.mock()];
    const map = Object.assign(new Map([[1, 2]]), { entries });
    save.calledWith(1).mockReturnValue(map);
    void [save(1), save({ map })];
    expect((await end())[0]).toContain("save({ map: Map { 1 => 2 } }) matched no stub.");
    expect(entries).not.toHaveBeenCalled();
  });

  scenario("a spy on Error.captureStackTrace", async () => {
    const [end, capture] = [await begin(), runner.spyOn(Error, "captureStackTrace")];
    void mock({ f: returns(1) }).unset;
    const { length } = capture.mock.calls;
    capture.mockRestore();
    expect(await end()).toHaveLength(2);
    expect(length).toBe(0);
  });
});

describe("to word a missed call", () => {
  scenario("runs no getter of an argument", async () => {
    const [end, get, { save }] = [await begin(), spy(), extended.mock()];
    save.calledWith(0, { id: 1 }).mockReturnValue(1);
    save.calledWith(Arg.is(() => false)).mockReturnValue(1);
    save(Object.defineProperty({}, "id", { get, enumerable: true }));
    expect((await end())[0]).toContain("save({ id: [Getter] }) matched no stub.");
    expect(get).not.toHaveBeenCalled();
  });

  scenario("does not throw on a value too deep to compare", async () => {
    const [end, save] = [await begin(), spy()];
    save.whenCalledWith(nest(1100, (inner) => [inner], 1)).mockReturnValue(1);
    expect(save(nest(1100, (inner) => [inner], 2))).toBeUndefined();
    expect((await end())[0]).toContain("matched no stub.");
  });

  scenario("loses no result to a value that cannot be looked into", async () => {
    const [end, sub, { proxy, revoke }] = [await begin(), Substitute.for(), Proxy.revocable({}, {})];
    const save = returns(proxy, new Proxy({}, { ownKeys: () => JSON.parse("") }));
    revoke();
    save.whenCalledWith(1).mockReturnValue(1);
    sub.save(1).returns(1);
    void [caught(() => save(proxy)), sub.save(proxy)];
    expect((await end()).join()).toContain("save(…) matched no stub.");
  });
});

describe("what is kept for a test is bounded", () => {
  const times = (count, body) => Array.from({ length: count }, (_, n) => caught(() => body(n)));

  scenario("a few calls of one function, which leaves room for another's", async () => {
    const [end, sub] = [await begin(), Substitute.for()];
    sub.find(-1).returns(1);
    sub.save(-1).returns(1);
    times(250, (n) => sub.find(n));
    sub.save(1);
    const missed = (await end()).map(withoutSites).filter((line) => line.endsWith("matched no stub."));
    expect(missed).toStrictEqual(["find(0)", "find(1)", "save(1)"].map((call) => `${call} matched no stub.`));
  });

  scenario("one refused read of each member, and 200 of a kind", async () => {
    const [end, config] = [await begin(), mock.strict()];
    times(250, (n) => config[n % 2 ? "a" : "b"]);
    times(250, (n) => mock.strict()[`strict${n}`]);
    times(250, (n) => mock()[`plain${n}`]);
    expect((await end()).at(-1)).toBe(`… and ${200 + 200 - 9} more.`);
  });

  scenario.each([
    [1000, true],
    [1001, false],
  ])("a thousand stacks for stubs, and as many for misses: number %i", async (number, hasLine) => {
    const end = await begin();
    times(number - 1, () => [returns(1)(), mock().a]);
    void [mock({ f: returns(1) }), mock().last];
    const lines = (await end()).filter((line) => /^(last|f) /.test(line));
    expect(lines.map((line) => / at .*:\d+\)$/.test(line))).toStrictEqual([hasLine, hasLine]);
  });
});

describe("a call that reached the fallback", () => {
  scenario("is shown beside the cases that have taken no call", async () => {
    const end = await begin();
    const price = cases(when([1], returns(1)), when([2], returns(2)), when([3], returns(3)), returns(0));
    void [price(1), price(4), price(2)];
    expect((await end()).slice(1).map((row) => row.trim().split(" ")[0])).toStrictEqual(["when(2)", "when(3)"]);
  });
});

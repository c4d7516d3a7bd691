import "#set-up";
import { toHaveBeenCalledBefore } from "jest-extended";
import { callsOf, clearCalls, mock, override, returns, spy, timelineOf } from "testquad";
import { Substitute } from "testquad/substitute";
import { isJest, runner } from "../support";
import { collectGarbage } from "../garbage";

expect.extend({ toComeBefore: toHaveBeenCalledBefore });

describe("the runner's clear and reset", () => {
  function used() {
    const [m, sub] = [mock({ next: returns(1, 2, 3), later: 0 }), Substitute.for()];
    sub.load().returns("stubbed");
    m.next();
    sub.load();
    override(m, { later: 1 });
    m.next.mockReturnValueOnce("once");
    return [m, sub];
  }

  it("clearAllMocks forgets the calls, and keeps stubs and sequences", () => {
    const [m, sub] = used();
    runner.clearAllMocks();
    expect([timelineOf(m, sub), m.next(), m.next(), sub.load()]).toStrictEqual([[], "once", 2, "stubbed"]);
  });

  it("resetAllMocks goes back to the declared behaviour, and keeps members and a substitute's stubs", () => {
    const [m, sub] = used();
    runner.resetAllMocks();
    expect([timelineOf(m, sub), m.next(), m.later, sub.load()]).toStrictEqual([[], 1, 1, "stubbed"]);
  });

  it("keep a stub that is made straight after, and a later clear is no reset", () => {
    const fn = spy();
    runner.resetAllMocks();
    fn.mockReturnValue(1);
    runner.clearAllMocks();
    expect(fn()).toBe(1);
  });

  it("are not mistaken for the end of a long run of calls", () => {
    const fn = spy();
    for (let n = 0; n < 500; n++) fn(n);
    const order = fn.mock.invocationCallOrder;
    expect([callsOf(fn).length, order.at(-1) - order[0]]).toStrictEqual([500, 499]);
  });
});

it("the runner keeps no long record of our calls", async () => {
  const megabytes = async () => (await collectGarbage(), process.memoryUsage().heapUsed / 2 ** 20);
  const [fn, before] = [spy(), await megabytes()];
  for (let n = 0; n < 100_000; n++) fn();
  clearCalls(fn);
  expect((await megabytes()) - before).toBeLessThan(3);
});

it("our calls and the runner's have one order", () => {
  const [ours, theirs, sub] = [spy(), runner.fn(), Substitute.for()];
  for (let n = 0; n < 50; n++) runner.fn()();
  theirs();
  sub.save();
  ours();
  expect(theirs).toComeBefore(sub.save);
  expect(sub.save).toComeBefore(ours);
  expect(ours).not.toComeBefore(theirs);
  expect(sub.save).toComeBefore(sub.never, false);
});

describe("two different mocks", () => {
  it.each([mock, mock.strict, mock.deep, () => mock.of(Date), () => mock.from({})])(
    "with no members are not equal (%#)",
    (make) => {
      const [a, b, fn] = [make(), make(), runner.fn()];
      fn({ dependency: a });
      expect(a).not.toEqual(b);
      expect({ a }).not.toMatchObject({ a: b });
      expect(fn).not.toHaveBeenCalledWith({ dependency: b });
      expect(fn).toHaveBeenCalledWith({ dependency: a });
    },
  );

  it("are equal if each has members and those are equal", () => {
    expect(mock({ a: 1 })).toStrictEqual(mock({ a: 1 }));
    expect(mock({ a: 1 })).not.toEqual(mock({ a: 2 }));
    expect(mock({ a: undefined })).not.toEqual(mock());
    expect(mock()).not.toEqual(mock({ a: undefined }));
    expect([mock(), {}, mock([])]).toEqual([{}, mock(), mock([])]);
  });

  it.each([mock.strict, mock.deep])("are equal with an empty literal inside, though those two are not (%#)", (make) => {
    const [a, b] = [0, 1].map(() => make({ id: 1, meta: {}, list: [{}], inner: { more: {} } }));
    for (const each of [a, b]) each.self = each;
    expect(a).toEqual(b);
    expect([a]).toStrictEqual([b]);
    expect(a.meta).not.toEqual(b.meta);
    expect(make({ db: mock() })).not.toEqual(make({ db: mock() }));
    expect(make({ meta: {} })).not.toEqual(make({ meta: { a: 1 } }));
    expect(mock({ id: 1, a: undefined })).toEqual(mock({ id: 1 }));
    expect(make({ id: 1, a: undefined })).not.toStrictEqual(make({ id: 1 }));
  });

  it("are not what two stand-ins for one path are", () => {
    const sub = Substitute.for();
    const connection = sub.connect();
    connection.query().returns(1);
    expect(sub.connect()).toEqual(connection);
  });
});

describe.each([
  ["mock.deep", () => mock.deep()],
  [
    "mock.of",
    () =>
      mock.of(
        class Transaction {
          commit() {}
        },
      ),
  ],
])("a %s with no members", (_, make) => {
  it.each([[{}], [{ id: undefined }], [mock()]])("is not taken for the argument %o, nor that for it", (other) => {
    const [tx, save] = [make(), spy()];
    tx.commit();
    save(other);
    expect(save).not.toHaveBeenCalledWith(tx);
    save.mockClear()(tx);
    expect(save).not.toHaveBeenCalledWith(other);
    expect(tx).not.toEqual(other);
    expect(other).not.toEqual(tx);
  });

  it("is the only argument that whenCalledWith takes for it", () => {
    const [tx, save] = [make(), spy()];
    save.whenCalledWith(tx).mockReturnValue("saved");
    expect([save({}), save(make()), save(tx)]).toStrictEqual([undefined, undefined, "saved"]);
  });

  it("is no part of another object", () => {
    expect({ db: { name: "other" } }).not.toMatchObject({ db: make() });
  });

  it("equals itself, and what a matcher takes", () => {
    const [tx, save] = [make(), spy()];
    save(tx);
    expect(save).toHaveBeenCalledWith(tx);
    expect(save).toHaveBeenCalledWith(expect.anything());
    expect({ db: tx, id: 1 }).toMatchObject({ db: tx });
  });

  it("has the parts that toMatchObject asks for", () => {
    const tx = make();
    expect({ db: tx }).toMatchObject({ db: {} });
    tx.id = 1;
    expect({ db: tx }).toMatchObject({ db: { id: 1 } });
  });
});

it("the methods of a mock.of are parts that toMatchObject finds", () => {
  expect({ db: mock.of(EventTarget) }).toMatchObject({ db: { dispatchEvent: expect.any(Function) } });
});

describe("a check that is found wrong after its statement", () => {
  const dangling = () => {
    const sub = Substitute.for();
    sub.save(1);
    return sub.didNotReceive().save;
  };

  if (isJest) {
    it("is among the errors that Jest gives the running test", () => {
      dangling();
      expect(expect.getState().suppressedErrors.splice(0)).toMatchObject([
        { message: "Expected save 0 times, but it was read 1 time." },
      ]);
    });
  } else it.fails("fails the test that made it", () => void dangling());

  it("fails nothing if it goes on and passes", async () => {
    const check = dangling();
    await new Promise((resolve) => setTimeout(resolve, 5));
    expect(check(2)).toBeTruthy();
  });
});

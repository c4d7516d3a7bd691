// spec/releases has the same with the real releases.
import { mockClear } from "#extended";
import {
  callsOf,
  clearCalls,
  missesOf,
  mock,
  override,
  resetMocks,
  spy,
  timelineOf,
  unusedOf,
  writesOf,
} from "testquad";
import { Substitute } from "testquad/substitute";
import { expectError } from "../support";

const MESSAGE =
  "This spy, mock or substitute was made by another version of testquad, whose records differ. Install just one version: npm ls testquad shows them all.";

describe.each(["testquad.state.1", "testquad.state.2"])("a double with another format under %s", (key) => {
  const old = () => undefined;
  old[Symbol.for(key)] = { proxy: old, label: () => "old" };

  it.each([callsOf, timelineOf, writesOf, override, spy, Substitute.configure, mockClear])(
    "is refused by %p",
    (use) => {
      expectError(() => use(old), TypeError, MESSAGE);
    },
  );

  it.each([timelineOf, missesOf, unusedOf, clearCalls, resetMocks, mockClear])(
    "is refused inside a mock by %p",
    (use) => {
      const oldMock = new Proxy({}, { has: (_, asked) => asked === Symbol.for(key) });
      expectError(() => use(mock({ inner: { old } })), TypeError, MESSAGE);
      expectError(() => use(mock({ oldMock })), TypeError, MESSAGE);
    },
  );

  it("matches itself alone", () => {
    const oldMock = () => {
      const proxy = { id: 1 };
      return Object.defineProperty(proxy, Symbol.for(key), { value: { proxy, label: () => undefined } });
    };
    const [sub, saved] = [Substitute.for(), oldMock()];
    sub.save(saved);
    sub.received(1).save(saved);
    expect(() => sub.received().save(oldMock())).toThrow("mocks compare by identity");
  });

  it("is refused by a check on the substitute that holds it, or held it", () => {
    const [supplied, assigned] = [Substitute.for({ run: old, other() {} }), Substitute.for()];
    assigned.run = old;
    assigned.run = spy();
    expectError(() => supplied.didNotReceive().run(), TypeError, MESSAGE);
    expectError(() => assigned.didNotReceive().run(), TypeError, MESSAGE);
    expect(() => supplied.didNotReceive().other()).toThrow("are not recorded, since it was set to a value");
  });
});

it("an older version's call is refused in an inOrder block, and a global clear counts for it too", () => {
  const key = Symbol.for("testquad.registry.2");
  const [older, current] = [(globalThis[key] = { order: 0, clears: 0 }), spy()];
  current();
  Substitute.inOrder(() => current());
  expectError(() => Substitute.inOrder(() => [older.order++, current()]), TypeError, MESSAGE);
  clearCalls();
  delete globalThis[key];
  expect(older.clears).toBe(1);
});

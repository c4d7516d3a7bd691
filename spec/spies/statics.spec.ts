import { callsOf, cases, returns, spy, when } from "testquad";
import { runner } from "../support";

describe("a spy of a function with members", () => {
  const makeLog = () =>
    Object.assign(() => "log", {
      level: 1,
      warn() {
        return `warn ${this.level}`;
      },
    });

  it.each([spy, spy.copying, (fn) => spy(returns(), spy(fn)), (fn) => cases(when([], fn))])("has them (%#)", (make) => {
    const log = make(makeLog());
    expect([log.warn(), "warn" in log, Object.keys(log)]).toStrictEqual(["warn 1", true, ["level", "warn"]]);
  });

  it("has a class's statics, inherited ones too, and the first function's win", () => {
    class Base {
      static inherited = "base";
      static get upper() {
        return this.own.toUpperCase();
      }
    }
    class Derived extends Base {
      static own = "own";
    }
    const Class = spy(
      Derived,
      Object.assign(() => 1, { own: "other" }),
    );
    expect([Class.inherited, Class.upper, Object.keys(Class), spy(Date).UTC(1970)]).toStrictEqual([
      "base",
      "OWN",
      ["own"],
      0,
    ]);
  });

  it("keeps a write to one from the function, even a frozen one", () => {
    const [log, frozen] = [makeLog(), Object.freeze(makeLog())];
    Object.assign(spy(log), { level: 2 });
    expect([log.level, Object.defineProperty(spy(frozen), "level", { value: 3 }).level]).toStrictEqual([1, 3]);
  });

  it("keeps its own record and verbs over those of the runner's spy, and takes nothing from what all functions share", () => {
    const inner = runner.fn(() => 1);
    const outer = spy(inner).mockReturnValue(2);
    expect([outer(), inner(), callsOf(outer), outer.mock.calls]).toStrictEqual([2, 1, [[]], [[]]]);
    expect(Reflect.ownKeys(spy(async function* () {}))).toStrictEqual(Reflect.ownKeys(spy()));
  });
});

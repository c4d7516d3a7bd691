import { callsOf, missesOf, mock, override, resetMocks, returns, timelineOf, writesOf } from "testquad";
import { expectError } from "../support";

describe("mock.data", () => {
  it.each([[{ id: 1 }], [[{ id: 1 }]], [Object.freeze({})], [() => 1], [null]])("gives the very value %p", (value) => {
    expect(mock.data(value)).toBe(value);
  });

  it("adds no member, not even a hidden one", () => {
    expect(Reflect.ownKeys(mock.data({ id: 1 }))).toStrictEqual(["id"]);
  });

  it("takes the mode of a mock around it", () => {
    const config = mock.strict({ db: mock.data({ host: "a" }) });
    expect(() => config.db.port).toThrow("db.port is not set");
  });

  it("holds spies that work as ever", () => {
    const user = mock.data({ age: returns(3) });
    user.age();
    expect(callsOf(user.age)).toStrictEqual([[]]);
  });

  it("needs a value", () => {
    const message = "mock.data() needs a value, but got undefined. For an empty object, write mock.data({}).";
    expectError(() => mock.data(), TypeError, message);
  });

  it.each([
    ["callsOf", (data) => callsOf(data)],
    ["timelineOf", (data) => timelineOf(data)],
    ["missesOf", (data) => missesOf(data)],
    ["resetMocks", (data) => resetMocks(data)],
    ["writesOf", (data) => writesOf(data, "id")],
    ["override", (data) => override(data, { id: 2 })],
  ])("is refused by %s, which says why", (name, query) => {
    expectError(
      () => query(mock.data({ id: 1 })),
      TypeError,
      `${name}() needs a spy or mock, but got { id: 1 }. mock.data() gives plain data, which has no record. ` +
        "Make it with mock(), or pass a spy that is in it.",
    );
  });

  it("leaves a mock that it was given a mock", () => {
    expect(timelineOf(mock.data(mock()))).toStrictEqual([]);
  });
});

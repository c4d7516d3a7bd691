import { Arg, missesOf, mock, resetMocks, returns, timelineOf } from "testquad";
import { Substitute } from "testquad/substitute";
import { mismatch } from "../support";

it("toHaveResolvedWith gives a substitute's own verdict", async () => {
  const sub = Substitute.for();
  expect(() => expect(sub.load).toHaveResolvedWith("anything")).toThrow("load");
  sub.load().resolves("a");
  await sub.load();
  expect(sub.load).toHaveResolvedWith("a");
});

it("a snapshot of a substitute leaves no trace", () => {
  const sub = Substitute.for();
  const result = sub.find();
  expect([sub, result]).toMatchInlineSnapshot(`
    [
      [MockFunction substitute],
      [MockFunction find()],
    ]
  `);
  expect([timelineOf(sub), missesOf(sub)]).toStrictEqual([["find()"], ["find()"]]);
  sub.didNotReceive().hasAttribute(Arg.all());
});

it("Vitest's matchers see inside sets and maps, as they do in its expect", () => {
  const guest = expect.objectContaining({ roles: new Set(["guest"]) });
  expect(mismatch(guest, { roles: new Set(["guest"]) })).toBeUndefined();
  expect(mismatch(guest, { roles: new Set(["admin"]) })).toMatch(/^expected ObjectContaining/);
  expect(mismatch(expect.arrayContaining([new Map([[1, 1]])]), [new Map([[1, 2]])])).toMatch(/^expected/);
});

it("Vitest's matchers use the testers that were added to its expect", () => {
  expect.addEqualityTesters([(a, b) => (a === "colour" && b === "color") || undefined]);
  expect(mismatch(expect.arrayContaining(["colour"]), ["color"])).toBeUndefined();
});

it("dates match across setSystemTime", () => {
  const before = new Date(5);
  vi.setSystemTime(0);
  const during = new Date(5);
  const verdicts = [mismatch(before, during), mismatch(during, before), mismatch(Arg.any(Date), before)];
  vi.useRealTimers();
  expect([...verdicts, mismatch(during, new Date(5))]).toStrictEqual([undefined, undefined, undefined, undefined]);
});

it("a strict mock replaces a module, as in the recipe", async () => {
  vi.doMock("node:os", () => mock.strict({ hostname: returns("test-host") }));
  const os = await import("node:os");
  vi.doUnmock("node:os");
  vi.mocked(os.hostname).mockReturnValue("other-host");
  expect(os.hostname()).toBe("other-host");
  resetMocks(os.hostname);
  expect(os.hostname()).toBe("test-host");
});

it("the Jest entries say that they are outside Jest", async () => {
  await expect(import("testquad/jest")).rejects.toThrow(
    'testquad/jest and testquad/jest-mock-extended work only inside Jest, but one was loaded outside it. Import it from a test file, or put setupFilesAfterEnv: ["testquad/jest"] in Jest\'s config.',
  );
});

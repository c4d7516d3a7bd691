// The checks that the other specs rest on can fail.
import { addedErrors, project } from "./project";

it("a second error with the code of an old one is new", () => {
  const made = project({ "a.ts": "export const a: 1 = 2;" });
  const before = made.errors();
  made.write({ "a.ts": "export const a: 1 = 2, b: 1 = 2;" });
  expect(addedErrors(before, made.errors())).toStrictEqual(["a.ts TS2322"]);
});

it.each(["throw new Error()", "process.exit(3)"])("a compiler that ends with %s is no pass", (code) => {
  const made = project({ "tsc.js": code });
  expect(() => made.errors("tsc.js")).toThrow("tsc failed");
});

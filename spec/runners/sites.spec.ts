// Stacks as other runtimes write them. spec/consumers has the real ones.
import { join } from "node:path";
import { mock } from "testquad";
import { begin, scenario } from "./scenario";

const at = (...frames) => ["Error", ...frames].join("\n    at ");
const file = join(process.cwd(), "src", "shop.ts");

scenario.each([
  ["a function", at(`buy (${file}:12:5)`), join("src", "shop.ts:12")],
  ["a file URL", at(`async file://${file}:12:5`), join("src", "shop.ts:12")],
  ["a file outside the project", at(`${process.cwd()}-other/shop.ts:3:1`), `${process.cwd()}-other/shop.ts:3`],
  ["a folder with brackets", at("buy (/app/(shop)/cart.ts:7:1)"), "/app/(shop)/cart.ts:7"],
  [
    "a library's caller",
    at("Array.map (<anonymous>)", "get (/node_modules/lodash/get.js:1:1)", "/a.ts:2:1"),
    "/a.ts:2",
  ],
  ["a browser, which has no true line", at("buy (http://localhost:5173/src/shop.ts?t=1:120:5)"), "shop.ts"],
  ["a browser, with no query", at("http://localhost:5173/src/shop.ts:120:5"), "shop.ts"],
  ["Node alone", at("listOnTimeout (node:internal/timers:581:17)"), undefined],
  ["no stack", undefined, undefined],
])("a hint names the user's line: %s", async (_, stack, line) => {
  const [end, error, { prepareStackTrace }] = [await begin(), new Error("wrong"), Error];
  void error.stack;
  Error.prepareStackTrace = (site, frames) => (site instanceof Error ? [site, ...frames].join("\n    at ") : stack);
  void mock().name;
  const lines = await end(error);
  Error.prepareStackTrace = prepareStackTrace;
  expect(lines).toStrictEqual([`name was read, but is not set.${line ? ` (read at ${line})` : ""}`]);
});

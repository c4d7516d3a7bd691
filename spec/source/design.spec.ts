import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const LIB = join(__dirname, "../../lib");
const files = readdirSync(LIB, { recursive: true }).filter(
  (name) => /\.ts$/.test(name) && !/^(types|cli|eslint|convert|check|fakes|compiler)\//.test(name),
);
const codeOf = (file) => readFileSync(join(LIB, file), "utf8").replace(/\/\*[^]*?\*\/|\/\/.*/g, "");
// An error may quote code, in a template.
const naming = (words, among = files) => among.filter((file) => words.test(codeOf(file).replace(/`.*`/g, "")));

it("only the fluent entry knows a fluent word", () => {
  const words = /mimick|received|didNotReceive|andDoes|standIn|rehears|Substitute\b/;
  expect([...new Set(naming(words).map((file) => file.split("/")[0]))]).toStrictEqual(["substitute"]);
});

it("only runner-view names the keys of a runner's spy", () => {
  const keys =
    /_isMockFunction|getMock[A-Z]|\.mock(Clear|Reset|Implementation)\(|\.mock\.calls|nodeType|tagName|"calls"/;
  expect(naming(keys).filter((file) => !file.startsWith("spies/runner-view/"))).toStrictEqual([]);
  expect(naming(keys)).not.toStrictEqual([]);
});

it.each([
  ["jest", /JEST_STATE_SYMBOL|EVENT_HANDLERS|RETRY_TIMES|jest-matchers-object|seenDone/],
  ["vitest", /__vitest|expect-global|onFinished/],
])("one file names the private state of %s", (runner, names) => {
  expect(naming(names)).toStrictEqual([`runner-state/${runner}.ts`]);
});

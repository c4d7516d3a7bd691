import { readFileSync } from "node:fs";
import { join } from "node:path";
import { RULES } from "../../lib/check/finding";
import { print } from "../../lib/cli/check/report";
import { project, reportOn, ROOT } from "./project";

const page = readFileSync(join(ROOT, "docs/check.md"), "utf8");
const blockOf = (language) => new RegExp(`^\`{3}${language}\\n(.*?)\\n\`{3}`, "ms").exec(page)[1];
const rows = [...page.matchAll(/^\| `([a-z-]+)`[^|]*\| `(.*)` +\| `(.*)` +\|$/gm)].map(([, ...cells]) => cells);
const filesWith = (code) => ({
  "blog.ts": blockOf("ts"),
  "feed.ts": `import { count } from "./blog"; export const size = count();`,
  "old.ts": "export const old = 1;",
  "feed.test.ts": `import "./feed"; import { count, type Post, type Posts } from "./blog";\n${code}`,
});

it("each rule has a wrong example that it reports, and a right one that gets no finding", async () => {
  const examples = rows.flatMap(([rule, wrong, right]) => [
    [`${rule}/wrong`, wrong],
    [`${rule}/right`, right],
  ]);
  const files = examples.flatMap(([folder, code]) =>
    Object.entries(filesWith(code)).map(([name, text]) => [`${folder}/${name}`, text]),
  );
  const { findings } = await reportOn(project(Object.fromEntries(files)), { strict: true });
  expect(findings.map(({ rule, file }) => [rule, file])).toStrictEqual(
    RULES.map((rule) => [rule, `${rule}/wrong/feed.test.ts`]),
  );
});

it("the report is as the manual shows it", async () => {
  const report = await reportOn(project(filesWith(/A test that has `(.*?)`/.exec(page)[1])));
  expect(print(report, { width: 120, hasColour: false }, false).replace(/ at \S*\//, " at ")).toBe(blockOf("text"));
});

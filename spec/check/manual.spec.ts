import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RULES } from "../../lib/check/finding";
import { print } from "../../lib/cli/check/report";
import { project, reportOn, ROOT, run } from "./project";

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

it("the README shows what the command prints", () => {
  const [, shown] = /^`{3}text\n(.*?)^`{3}/ms.exec(readFileSync(join(ROOT, "README.md"), "utf8"));
  const [, code] = /feed\.test\.ts:\S+ +(.*)/.exec(shown);
  const { stdout, status } = run(project(filesWith(code)));
  expect([stdout, status]).toStrictEqual([shown, 1]);
});

it("the ignore comment hides the finding that its sample has", async () => {
  const sample = /^`{3}ts\n(interface.*?)\n`{3}/ms.exec(page)[1];
  const { findings } = await reportOn(project({ "a.test.ts": sample, "b.test.ts": sample.replace("testquad-", "") }));
  expect(findings.map(({ file }) => file)).toStrictEqual(["b.test.ts"]);
});

it("the commands for CI write the baseline that is shown, pass, and then fail on a new stale fake", () => {
  const ci = readFileSync(join(ROOT, "docs/ci.md"), "utf8");
  const [adopt, ...checks] = ci.match(/(?<=^| run: )(npx|git diff) .*/gm);
  const stale = `import type { Post } from "../blog";\n${`({ titel: "a" }) as Post;\n`.repeat(2)}`;
  const npx = `#!/bin/sh\nshift; exec "${process.execPath}" "${join(ROOT, "dist/cli.cjs")}" "$@"`;
  const folder = project({ "blog.ts": blockOf("ts"), "src/feed.test.ts": stale, "packages/api/a.test.ts": "", npx });
  const env = { PATH: `${folder}:${process.env.PATH}` };
  const statusOf = (command) => spawnSync("sh", ["-c", command], { cwd: folder, env }).status;
  const commit = "git init && git add src packages && git -c user.name=a -c user.email=a commit -m a";
  expect(statusOf(`chmod +x npx && ${commit} && ${adopt}`)).toBe(0);
  expect(ci).toContain(`json\n${readFileSync(join(folder, "testquad-baseline.json"), "utf8")}`);
  expect(checks.map(statusOf)).toStrictEqual([0, 0, 0, 0]);
  writeFileSync(join(folder, "packages/api/a.test.ts"), stale.replace("..", "../.."));
  expect(checks.map(statusOf)).toStrictEqual([1, 1, 1, 123]);
});

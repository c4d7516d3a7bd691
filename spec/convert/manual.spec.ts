import { readFileSync } from "node:fs";
import { join } from "node:path";
import { project, ROOT } from "./project";

const read = (page) => readFileSync(join(ROOT, page), "utf8");
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`{3}${language}\\n(.*?)^\`{3}`, "gms"))].map(([, text]) => text);

it("the manual shows what the command makes of the example", () => {
  const [before, after] = blocksOf("docs/convert.md", "ts");
  const made = project({ "blog.test.ts": before }, { packages: ["@types"], options: { types: ["jest", "node"] } });
  const { stdout } = made.run(["convert"]);
  expect(made.read("blog.test.ts")).toBe(after);
  expect(blocksOf("docs/convert.md", "text")[0]).toBe(stdout);
});

it("the manual has each option that --help has", () => {
  const options = project({})
    .run(["--help"])
    .stdout.match(/(?<=^ {2})--[\w-]+/gm);
  expect(options.length).toBeGreaterThan(0);
  const manual = read("docs/convert.md") + read("docs/check.md");
  expect(options.filter((option) => !manual.includes(`\`${option}`))).toStrictEqual([]);
});

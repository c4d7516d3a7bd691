import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as root from "testquad";
import * as fluent from "testquad/substitute";
import ts from "typescript";
import { begin, finish, scenario } from "../runners/scenario";
import { diagnosticsOf, filesIn, ROOT, serviceFor } from "../types/compiler";
import { fileOf, PROJECT_PAGE } from "./pages.cjs";

const read = (path) => readFileSync(join(ROOT, path), "utf8");
const under = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));
const lineOf = (path, match) => `${path}:${match.input.slice(0, match.index).split("\n").length}`;
const pages = ["README.md", "CONTRIBUTING.md", ...under("docs", ".md")];

// A `text` block straight after a sample is the message that the sample throws, or ends in the lines under that.
const inPages = pages.flatMap((page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```\n(?:\n```text\n(.*?)\n```)?/gms)].map((match) => [
    lineOf(page, match),
    match[1],
    match[2],
  ]),
);

const imports = `import { type MockExports, type MockLiteral, ${Object.keys(root)} } from "testquad"; import { Substitute, SubstituteException } from "testquad/substitute"; import { failOn } from "testquad/jest";\n`;
const inComments = under("lib", ".ts").flatMap((file) =>
  [...read(file).matchAll(/@example\n(.*?)\*\//gs)].map((match) => [
    lineOf(file, match),
    imports + match[1].replace(/^ *\* ?/gm, ""),
    undefined,
  ]),
);
const isInProject = ([where, code]) => where.startsWith(PROJECT_PAGE) && fileOf(code);
const samples = [...inPages.filter((sample) => !isInProject(sample)), ...inComments];

async function run(code) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: "commonjs", target: "es2022", esModuleInterop: true },
  });
  const tests = [];
  const AsyncFunction = (async () => undefined).constructor;
  await new AsyncFunction("require", "exports", "it", "jest", outputText)(
    require,
    {},
    (_, test) => tests.push(test),
    jest,
  );
  for (const test of tests) await test();
}

it("every sample and example compiles under strict and noUncheckedIndexedAccess", () => {
  const virtual = Object.fromEntries(
    samples.map(([where, code]) => [join(ROOT, "examples", `${where.replace(/\W/g, "-")}.ts`), `${code}\nexport {};`]),
  );
  const files = filesIn("examples");
  const service = serviceFor(files, virtual, { types: ["node", "jest"], noUncheckedIndexedAccess: true });
  expect([inPages.length, inComments.length, files.length]).not.toContain(0);
  expect([...files, ...Object.keys(virtual)].flatMap((path) => diagnosticsOf(service, path))).toStrictEqual([]);
});

scenario.each(samples)("the sample at %s runs", async (_, code, message) => {
  const hintsIn = (text) => text?.match(/^In this test:[^]*/m)?.[0];
  const lines = hintsIn(message);
  await begin();
  const error = await run(code).catch((error) => error);
  const [reported] = await finish(error);
  expect(lines ? hintsIn(reported?.message) : error?.message).toBe(lines ?? message);
});

it("every code block is of a kind that is checked", () => {
  const languages = pages.flatMap((page) =>
    [...read(page).matchAll(/^```(\w*)\n.*?^```$/gms)].map(([, language]) => language),
  );
  expect([...new Set(languages)].sort()).toStrictEqual(["json", "sh", "text", "ts", "yaml"]);
});

it("every link leads to a heading or a file that the package has", () => {
  const shipped = [...pages, ...under("examples/libraries/recipes", ".ts"), "LICENSE"];
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)/g)].map(([, file, anchor]) => [
      file ? join(dirname(page), file) : page,
      anchor,
    ]),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(
    links.filter(([file, anchor]) => !shipped.includes(file) || (anchor && !anchorsOf(file).includes(anchor))),
  ).toStrictEqual([]);
});

it("every export is in the reference, and in an example in a doc comment", () => {
  const reference = read("docs/api.md") + read("docs/substitute.md");
  const examples = inComments.map(([, code]) => code.slice(imports.length)).join("");
  const names = [...Object.keys(root), ...Object.keys(fluent)].filter((name) => name !== "default");
  expect(names.filter((name) => !reference.includes(name) || !examples.includes(name))).toStrictEqual([]);
});

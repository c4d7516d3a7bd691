import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const LIB = join(__dirname, "../../lib");
const FOLDERS = [
  "cli",
  "eslint",
  "convert",
  "check",
  "fakes",
  "compiler",
  "extended",
  "substitute",
  "runners",
  "queries",
  "mocks",
  "spies",
  "matching",
  "history",
  "printing",
  "values",
  "runner-state",
  "types",
];

const KEYS = "spies/runner-view/keys.ts";
const files = readdirSync(LIB, { recursive: true }).filter((name) => name.endsWith(".ts") && name !== "index.ts");
const importsOf = (file) =>
  [...readFileSync(join(LIB, file), "utf8").matchAll(/from "(\.[^"]*)"/g)].map(([, target]) => {
    const path = join(dirname(file), target);
    return files.includes(`${path}.ts`) ? `${path}.ts` : `${path}/index.ts`;
  });
const folderOf = (file) => file.split("/")[0];

it("imports point down the list of folders, except those of types and of the runner's keys", () => {
  const upwards = files.flatMap((file) =>
    importsOf(file)
      .filter((target) => target !== KEYS)
      .filter(
        (target) => folderOf(file) !== "types" && FOLDERS.indexOf(folderOf(target)) < FOLDERS.indexOf(folderOf(file)),
      )
      .map((target) => `${file} imports ${target}`),
  );
  expect(upwards).toStrictEqual([]);
});

it("no file imports itself by way of others, except in the real recursions of equality and types", () => {
  const inCircle = files.filter((file) => {
    const reached = new Set(importsOf(file));
    for (const each of reached) for (const target of importsOf(each)) reached.add(target);
    return reached.has(file);
  });
  expect([...new Set(inCircle.map(folderOf))]).toStrictEqual(["matching", "types"]);
});

it("the runner's keys import nothing, which is why any folder may import them", () => {
  expect(importsOf(KEYS)).toStrictEqual([]);
});

it("the command, the lint rules and the planner import nothing of the rest", () => {
  const isTool = (file) => ["cli", "eslint", "convert", "check", "fakes", "compiler"].includes(folderOf(file));
  expect(
    files
      .filter(isTool)
      .flatMap(importsOf)
      .filter((file) => !isTool(file)),
  ).toStrictEqual([]);
});

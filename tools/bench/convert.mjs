// What a user waits for to convert a suite, against one type check of it. A tenth of the casts are refused.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { OPTIONS } from "./casts.mjs";
import { folder, ROOT, write } from "./project.mjs";
import { inRounds, ratio, spread, table } from "./report.mjs";
import { installLibraries } from "./types.mjs";

const [FILES, ROUNDS] = [40, Number(process.env.ROUNDS ?? 3)];
const COMPILERS = { 6: "typescript", 7: "typescript-7" };

const service = (n) => `import type { Redis } from "ioredis"; import type { Repository } from "typeorm";
  export class Row { id!: number; name${n}!: string; tags!: string[] }
  export interface Log { info(line: string): void; error(error: Error, row?: Row): void }
  export const now = (): number => Date.now();
  export declare function serve(cache: Redis, rows: Repository<Row>, log: Log, row: Row): Promise<Row>;`;

/** A factory, three fakes, and seven tests with a cast in each. One cast has a member that its type lacks. */
const test = (n) => `import type { Redis } from "ioredis"; import type { Repository } from "typeorm";
  import { expect, it, type MockedObject, vi } from "vitest";
  import { type Log, Row, serve } from "./${n}";
  vi.mock("./${n}", () => ({ now: vi.fn(() => 1), serve: vi.fn() }));
  const cache = { status: "ready", get: vi.fn() } as unknown as Redis;
  const rows = { findOneBy: vi.fn(), count: vi.fn() } as unknown as MockedObject<Repository<Row>>;
  const log = { info: vi.fn(), error: vi.fn() } as unknown as MockedObject<Log>;
  ${["id: 1", "id: 2", "id: 3", "tags: []", "id: 5", "id: 6", "key: 7"]
    .map(
      (members) => `it("serves", async () => {
        rows.findOneBy.mockResolvedValue(new Row());
        await expect(serve(cache, rows, log, { ${members} } as any)).resolves.toStrictEqual({ id: 1, tags: ["a"] });
        expect(log.info).toHaveBeenCalledWith(expect.stringContaining("served"));
      });`,
    )
    .join("\n")}`;

function lay(files, compiler) {
  rmSync(join(folder, "suite"), { recursive: true, force: true });
  for (let n = 0; n < files; n++) {
    write(`suite/${n}.ts`, service(n));
    write(`suite/${n}.test.ts`, test(n));
  }
  write("suite/tsconfig.json", JSON.stringify({ compilerOptions: { ...OPTIONS, noEmit: true } }));
  mkdirSync(join(folder, "suite/node_modules"));
  symlinkSync(join(ROOT, "node_modules", COMPILERS[compiler]), join(folder, "suite/node_modules/typescript"));
}

const eslintWith = (plugin) => {
  write(
    "suite/eslint.config.cjs",
    `const { parser } = require(${JSON.stringify(join(ROOT, "node_modules/typescript-eslint/dist"))});
    module.exports = [{ files: ["*.ts"], languageOptions: { parser, parserOptions: { projectService: true } },
      plugins: { testquad: require("${plugin}/eslint") }, rules: { "testquad/prefer-mock": "error" } }];`,
  );
  return [join(ROOT, "node_modules/eslint/bin/eslint.js"), "--fix", "*.test.ts"];
};
const COMMANDS = {
  tsc: () => ["node_modules/typescript/bin/tsc"],
  convert: () => ["../node_modules/testquad/dist/cli.cjs", "convert"],
  "eslint --fix": () => eslintWith("testquad"),
  "the baseline's eslint --fix": () => eslintWith("baseline"),
};

/** GNU time counts the processes that a command waits for, such as TypeScript 7. Its memory is that of the largest. */
function cost(files, compiler, command) {
  lay(files, compiler);
  const args = ["-f", "%e %U %S %M", "-o", "../cost.txt", process.execPath, ...COMMANDS[command]()];
  const { status, stdout, stderr } = spawnSync("time", args, { cwd: join(folder, "suite"), encoding: "utf8" });
  const tests = readdirSync(join(folder, "suite")).filter((name) => name.endsWith(".test.ts"));
  const left = tests.flatMap((name) => readFileSync(join(folder, "suite", name), "utf8").match(/ as (any|unknown)/g));
  if (command === "tsc" ? status !== 0 : left.length !== files)
    throw new Error(`${command} went wrong:\n${stdout}${stderr}`);
  const [wall, user, system, kilobytes] = readFileSync(join(folder, "cost.txt"), "utf8")
    .trim()
    .split("\n")
    .at(-1)
    .split(" ")
    .map(Number);
  return { wall, cpu: user + system, memory: kilobytes / 1024 };
}

export function convert() {
  execFileSync("time", ["--version"], { stdio: "pipe" });
  installLibraries();
  const subjects = [FILES, FILES * 10].flatMap((files) => [
    ...[6, 7].flatMap((compiler) => ["tsc", "convert"].map((command) => [files, compiler, command])),
    ...(files === FILES ? Object.keys(COMMANDS).slice(2, process.env.BASELINE ? 4 : 3) : []).map((each) => [
      files,
      6,
      each,
    ]),
  ]);
  const costs = inRounds(ROUNDS, subjects, (subject) => cost(...subject));
  const of = (subject, key) => costs[subject].map((each) => each[key]);
  table(
    "Converting a suite",
    ["test files", "TypeScript", "command", "seconds", "CPU seconds", "against tsc", "MB", "against tsc"],
    subjects.map((subject) => [
      ...subject,
      spread(of(subject, "wall")),
      ...["cpu", "memory"].flatMap((key) => [
        spread(of(subject, key)),
        subject[2] === "tsc" ? "" : ratio(of(subject, key), of([...subject.slice(0, 2), "tsc"], key)),
      ]),
    ]),
  );
}

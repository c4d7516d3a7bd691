// What it costs to move a suite from casts to mocks: in the compiler and the editor.
import { join } from "node:path";
import { measure, ROOT, write } from "./project.mjs";
import { inRounds, ratio, spread, table } from "./report.mjs";
import { installLibraries } from "./types.mjs";

const FILES = 40;
export const OPTIONS = { strict: true, skipLibCheck: true, module: "preserve", target: "es2022", types: ["node"] };
const STYLES = {
  casts: ["", (type, members) => `{ ${members} } as unknown as ${type}`],
  mocks: [`import { mock } from "testquad";`, (type, members) => `mock<${type}>({ ${members} })`],
};
if (process.env.BASELINE) STYLES.baseline = [STYLES.mocks[0].replace("testquad", "baseline"), STYLES.mocks[1]];

/** A service with four fakes, and ten tests of it. */
const file = (n, head, fake) => `${head}
  import type { Redis } from "ioredis"; import type { Repository } from "typeorm";
  import { expect, it, type MockedObject, vi } from "vitest";
  class Row { id!: number; name${n}!: string; tags!: string[] }
  interface Log { info(line: string): void; error(error: Error, row?: Row): void }
  declare function serve(cache: Redis, rows: Repository<Row>, log: Log, id: number): Promise<Row>;
  const cache = ${fake("Redis", `status: "ready", get: vi.fn()`)};
  const rows = ${fake("MockedObject<Repository<Row>>", "findOneBy: vi.fn(), count: vi.fn()")};
  const log = ${fake("MockedObject<Log>", "info: vi.fn(), error: vi.fn()")};
  const row = ${fake("Row", "id: 1")};
  ${`it("serves", async () => {
    rows.findOneBy.mockResolvedValue(row);
    await expect(serve(cache, rows, log, 1)).resolves.toStrictEqual({ ...row, tags: ["a"] });
    expect(log.info).toHaveBeenCalledWith(expect.stringContaining("served"));
  });`.repeat(10)}`;

const tool = (name) => `require(${JSON.stringify(join(ROOT, "node_modules", name))})`;
const HEAD = `const ts = ${tool("typescript")}, { options } = ts.convertCompilerOptionsFromJson(${JSON.stringify(OPTIONS)}, ".");`;

const check = (style, result = "performance.now() - start") => `${HEAD}
  const start = performance.now();
  const names = ts.sys.readDirectory("${style}", [".ts"]), program = ts.createProgram(names, options);
  const [error] = names.flatMap((name) => program.getSemanticDiagnostics(program.getSourceFile(name)));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, " "));
  console.log(${result});`;

/** The median time from a key press to the list of members, in an editor that has warmed up. */
const complete = (code) => `${HEAD}
  let text = 'import type { Redis } from "ioredis"; import { mock } from "testquad"; ${code}';
  const read = (name) => (name.endsWith("edited.ts") ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({ ...ts.sys, useCaseSensitiveFileNames: () => true, getCompilationSettings: () => options,
    getScriptFileNames: () => ["edited.ts"], getScriptVersion: (name) => (name.endsWith("edited.ts") ? text : ""),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)), getDefaultLibFileName: ts.getDefaultLibFilePath });
  const times = Array.from({ length: 25 }, () => {
    text = " " + text;
    const start = performance.now(), { entries } = service.getCompletionsAtPosition("edited.ts", text.lastIndexOf("}"), {});
    if (!entries.some(({ name }) => name === "hgetall")) throw new Error("The members were not listed.");
    return performance.now() - start;
  });
  console.log(require("./styles.cjs").median(times.slice(10)));`;

export function casts() {
  installLibraries();
  for (const [style, [head, fake]] of Object.entries(STYLES)) {
    for (let n = 0; n < FILES; n++) write(`${style}/${n}.ts`, file(n, head, fake));
  }
  const scripts = {
    casts: check("casts"),
    mocks: check("mocks"),
    partial: complete(`const redis: Partial<Redis> = { status: "ready", };`),
    literal: complete(`mock<Redis>({ status: "ready", });`),
  };
  const times = inRounds(5, Object.keys(scripts), (name) => measure(scripts[name]));
  const row = (title, mine, peer, against) => [title, spread(times[mine]), against, ratio(times[mine], times[peer])];
  table(
    "From casts to mocks",
    ["to", "ms", "against", "ratio"],
    [
      row(`type-check ${FILES} files of mocks`, "mocks", "casts", "the same with casts"),
      row("complete a literal of ioredis", "literal", "partial", "a `Partial` of it"),
    ],
  );
  const counts = Object.keys(STYLES).map((style) => [style, measure(check(style, "program.getInstantiationCount()"))]);
  table(
    "Instantiations in those files",
    ["written with", "instantiations", "against casts"],
    counts.map(([style, count]) => [style, count.toLocaleString("en"), `${(count / counts[0][1]).toFixed(3)}×`]),
  );
}

// `testquad check`, as it is installed and on each compiler.
import assert from "node:assert";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Project, ROOT } from "./project.mjs";
import { onEach } from "./versions.mjs";

/** Each line that ends in a rule's name gets that finding. */
const TEST = `import { greet } from "./greet";
import type { Repo, User } from "./user";
jest.mock("./gone"); // missing-module
const typo = { nmae: "Ann" } as unknown as User; // unknown-member
const text = { id: "1" } as unknown as User; // wrong-type
const repo = { find: jest.fn().mockReturnValue({ id: 1 }) } as unknown as Repo; // wrong-async
jest.mock("./unused"); // unused-module-mock
jest.mock("./user", () => ({ load: jest.fn() })); // missing-export
const empty = { name: null } as unknown as User; // wrong-nullish
const loose = { id: 1 } as any; // unchecked
const right = { find: async () => ({ id: 1 }) } as unknown as Repo;
it("greets", () => greet());
`;

const FILES = {
  "tsconfig.json": { compilerOptions: { strict: true, module: "node16", target: "es2022" } },
  "user.ts": `export interface User { id: number; name: string }
    export interface Repo { find(id: number): Promise<User> }
    export const load = (): User => ({ id: 1, name: "real" });
    export const title = (user: User): string => user.name;`,
  "greet.ts": `import { load, title } from "./user"; export const greet = () => title(load());`,
  "unused.ts": "export const one = 1;",
  "a.test.ts": TEST,
};

/** The report on a project that has this compiler and no other package, so it lies outside the shared one. */
function reportWith(typescript, command) {
  const project = new Project(mkdtempSync(join(tmpdir(), "testquad-checking-"))).write(FILES);
  try {
    mkdirSync(project.path("node_modules"));
    symlinkSync(typescript, project.path("node_modules/typescript"));
    const { ok, output } = project.run(command, ["check", "--strict", "--json"]);
    assert(!ok && output.startsWith("{"), output);
    return JSON.parse(output.slice(0, output.lastIndexOf("}") + 1));
  } finally {
    rmSync(project.folder, { recursive: true });
  }
}

function check(shared) {
  const command = shared.path("node_modules/.bin/testquad");
  const report = reportWith(shared.path("node_modules/typescript"), command);
  assert.deepStrictEqual(
    report.findings.map(({ line, rule }) => [line, rule]).sort(([a], [b]) => a - b),
    TEST.split("\n").flatMap((code, index) => (code.includes("// ") ? [[index + 1, code.split("// ")[1]]] : [])),
  );
  assert.deepStrictEqual(report, reportWith(join(ROOT, "node_modules/typescript"), command));
}

export const checking = onEach(["5.0", "5.9", "6.0", "7"], (version) => [
  `check gives the same findings with TypeScript ${version} alone`,
  [`typescript@${version}`],
  check,
]);

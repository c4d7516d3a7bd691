// A user's project in a folder of its own, with the built package installed, on which the command is run.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parse } from "../../lib/cli/arguments";
import { convert } from "../../lib/cli/convert";
import { asJson } from "../../lib/cli/report";

export const ROOT = join(__dirname, "../..");
export const BIN = join(ROOT, "dist/cli.cjs");
export const COMPILERS = { 6: "typescript", 7: "typescript-7" };
export const OPTIONS = {
  target: "es2022",
  lib: ["es2023"],
  module: "preserve",
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};

const folders = [];
afterAll(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true })));

/** The runner that these specs run in must not steer the one that they start. */
export const ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(VITEST|GIT_)/.test(name)));

/** A file that is `null` is left out, and one that is an object is JSON. TypeScript 7 starts sooner than 6. */
export function project(files, { typescript = 7, packages = [], options = {}, testquad = true } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "testquad-convert-")));
  folders.push(folder);
  const at = (name) => join(folder, name);
  const place = (name) => (mkdirSync(dirname(at(name)), { recursive: true }), at(name));
  const write = (more) => {
    for (const [name, text] of Object.entries(more))
      if (text !== null) writeFileSync(place(name), text.constructor === Object ? JSON.stringify(text) : text);
  };
  const link = (name, target = name) => symlinkSync(join(ROOT, "node_modules", target), place(`node_modules/${name}`));
  const spawn = (command, args, cwd = ".") => spawnSync(command, args, { cwd: at(cwd), encoding: "utf8", env: ENV });
  const run = (args, cwd) => spawn(process.execPath, [BIN, ...args], cwd);

  write({ "package.json": {}, "tsconfig.json": { compilerOptions: { ...OPTIONS, ...options } }, ...files });
  if (typescript) link("typescript", COMPILERS[typescript]);
  for (const name of packages) link(name);
  if (testquad)
    for (const name of ["dist", "package.json"])
      cpSync(join(ROOT, name), at(`node_modules/testquad/${name}`), { recursive: true });
  return {
    at,
    write,
    link,
    spawn,
    run,
    read: (name) => readFileSync(at(name), "utf8"),
    /** Gives the report, from a run in this process. */
    async convert(args = [], cwd = ".") {
      const start = process.cwd();
      process.chdir(at(cwd));
      try {
        return asJson(await convert(parse(["convert", ...args])));
      } finally {
        process.chdir(start);
      }
    },
    /** Gives the report of the command, which may start a runner. */
    convertByCommand(args = [], cwd) {
      const { status, stdout, stderr } = run(["convert", "--json", ...args], cwd);
      if (status !== 0) throw new Error(stderr);
      return JSON.parse(stdout);
    },
    /** Each type error as its file and code. It throws if the compiler fails in any other way. */
    errors(tsc = join(ROOT, "node_modules/typescript-7/bin/tsc")) {
      const { status, stdout, stderr } = spawn(process.execPath, [tsc]);
      const errors = [...stdout.matchAll(/^(\S+?)\(.*?error (TS\d+)/gm)].map(([, file, code]) => `${file} ${code}`);
      if (stderr || (status !== 0 && !errors.length)) throw new Error(`tsc failed: ${stdout}${stderr}`);
      return errors;
    },
    commit() {
      write({ ".gitignore": "node_modules\nignored\n" });
      const settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
      for (const args of [["init"], ["add", "."], [...settings, "commit", "-m", "all"]])
        if (spawn("git", args).status !== 0) throw new Error(`git ${args.join(" ")} failed.`);
    },
  };
}

/** Those of `after` that `before` does not have as often. */
export function addedErrors(before, after) {
  const old = [...before];
  return after.filter((each) => !old.includes(each) || !old.splice(old.indexOf(each), 1));
}

export const USER = "export interface User { id: number; name: string }\n";
/** A test file with one cast, and what it becomes. */
export const BEFORE = `import type { User } from "./user";\nexport const user = { id: 1 } as unknown as User;\n`;
export const AFTER = `import type { User } from "./user";
import { mock } from "testquad";
export const user = mock.data<User>({ id: 1 });
`;

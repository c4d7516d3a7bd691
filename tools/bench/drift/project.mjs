// A copy of a project: its test code, and what the command says about it.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";

export const isTest = (path) => /[.-](test|spec)\.[cm]?[jt]sx?$/.test(path);
const isHelper = (path) => /(^|\/)(__mocks__|__tests__|tests?|testing|mocks)\/.*(?<!\.d)\.[cm]?[jt]sx?$/.test(path);

/** A package may need the rest of its repository, so the copy starts at the outermost package.json. */
function topOf(project) {
  let top = project;
  for (let folder = project; folder !== dirname(folder); folder = dirname(folder)) {
    if (fs.existsSync(join(folder, "package.json"))) top = folder;
    if (fs.existsSync(join(folder, ".git"))) break;
  }
  return top;
}

/** Gives the files that it copied. Links are left out of those, so that nothing is written through one. */
function copy(from, to) {
  fs.mkdirSync(to, { recursive: true });
  return fs.readdirSync(from, { withFileTypes: true }).flatMap((entry) => {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if ([".git", ".yarn"].includes(entry.name)) return [];
    if (entry.name === "node_modules" || entry.isSymbolicLink()) fs.symlinkSync(source, target);
    else if (entry.isDirectory()) return copy(source, target);
    else if (entry.isFile()) fs.copyFileSync(source, target);
    return entry.isFile() ? target : [];
  });
}

export function copyProject(project) {
  const temporary = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "testquad-drift-")));
  process.on("exit", () => fs.rmSync(temporary, { recursive: true }));
  const top = topOf(project);
  const folder = join(temporary, relative(top, project));
  const sources = copy(top, temporary)
    .map((path) => relative(folder, path))
    .filter((path) => !path.startsWith("..") && (isTest(path) || isHelper(path)))
    .sort()
    .map((path) => join(folder, path))
    .map((path) => ts.createSourceFile(path, ts.sys.readFile(path), ts.ScriptTarget.Latest, true));
  return { folder, sources };
}

export function applyChanges(changes) {
  const texts = new Map();
  for (const { source, start, end, text } of changes.toSorted((a, b) => b.start - a.start)) {
    const old = texts.get(source) ?? source.text;
    texts.set(source, old.slice(0, start) + text + old.slice(end));
  }
  for (const [source, text] of texts) fs.writeFileSync(source.fileName, text);
}

export function check(cli, folder) {
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 30 };
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [cli, "check", "--json", "--strict"], options);
  if (![0, 1].includes(status) || !stdout) throw new Error(`check ended with ${status ?? signal}:\n${stderr}`);
  return JSON.parse(stdout).findings.map((finding) => ({ ...finding, file: resolve(folder, finding.file) }));
}

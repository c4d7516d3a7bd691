// `testquad convert`: plan, hold back what must not be touched, format, run the tests if need be, and write.
import { mapPositions, type FileResult } from "../convert";
import { originalPosition } from "../convert/edits";
import type { ConvertArguments } from "./arguments";
import { isWritable } from "./disk";
import { Git } from "./git";
import { displayPath } from "./paths";
import { plan, type PlannedFile } from "./plan";
import { positionMapper, formatted, keepsDirectives } from "./prettier";
import * as progress from "./progress";
import { type ConvertReport, reportOf } from "./report";
import { type TestRun, run, type RunnerCommand, runnerCommandFor } from "./runner";
import { UserError } from "./user-error";
import { withRollback, type Write } from "./undo";
import { hasAllPassed, hasOnlyFailed, filesThatCannotConvert } from "./compare-runs";

export async function convert(args: ConvertArguments): Promise<ConvertReport> {
  const git = new Git(!args.force && !args.dryRun);
  const { files: planned, skipped, notes } = await plan(args, git);
  const files: PlannedFile[] = [];
  if (!args.dryRun && planned.some(isChanged)) progress.start("Writing…");
  for (const file of planned) {
    const obstacle = isChanged(file) && obstacleTo(file.path, args, git);
    const ready = obstacle || (args.dryRun || !isChanged(file) ? file : await withPrettier(file, notes));
    if (typeof ready === "string") skipped.set(file.path, ready);
    files.push(typeof ready === "string" ? unchanged(file) : ready);
  }
  if (args.dryRun)
    return reportOf(
      args,
      files.map(({ allEdits }) => atOriginalPositions(allEdits)),
      skipped,
      new Map(),
      notes,
    );

  return withRollback(async (write, abortSignal) => {
    const refused = await verifyStubs(files, args, write, abortSignal, notes);
    for (const file of files) writeResult(write, file, refused.has(file.path) ? file.defaultEdits : file.allEdits);
    const fileResults = files.map((file) => (refused.has(file.path) ? withoutStubs(file) : file.allEdits));
    return reportOf(args, fileResults, skipped, refused, notes);
  });
}

function isChanged({ allEdits }: PlannedFile): boolean {
  return allEdits.text !== allEdits.original;
}

function obstacleTo(path: string, { force }: ConvertArguments, git: Git): string | undefined {
  return (force ? undefined : git.whyCannotRestore(path)) ?? (isWritable(path) ? undefined : "it is read-only");
}

function writeResult(write: Write, { path, bom }: PlannedFile, { original, text }: FileResult): void {
  write(path, bom + original, bom + text);
}

/** Returns the file formatted by Prettier, or the reason why it must be left unchanged. */
async function withPrettier(file: PlannedFile, notes: string[]): Promise<PlannedFile | string> {
  const { path, bom } = file;
  async function tidy(fileResult: FileResult): Promise<FileResult> {
    if (fileResult.text === fileResult.original) return fileResult;
    const text = (await formatted(path, bom + fileResult.original, bom + fileResult.text)).replace(/^\uFEFF/, "");
    if (text === fileResult.text) return fileResult;
    return { ...fileResult, text, findings: mapPositions(fileResult.findings, positionMapper(fileResult.text, text)) };
  }

  try {
    const defaultEdits = await tidy(file.defaultEdits);
    const allEdits = file.allEdits === file.defaultEdits ? defaultEdits : await tidy(file.allEdits);
    const isSafe =
      keepsDirectives(file.defaultEdits.text, defaultEdits.text) && keepsDirectives(file.allEdits.text, allEdits.text);
    return isSafe
      ? { ...file, defaultEdits, allEdits }
      : "Prettier would move code away from the `@ts-` comment above it";
  } catch (error) {
    const problem = `Prettier failed, so run it yourself: ${(error as Error).message.split("\n")[0]}`;
    if (!notes.some((note) => note.startsWith("Prettier failed"))) notes.push(`${problem} (${displayPath(path)})`);
    return file;
  }
}

/** The result with its original text, and its findings mapped back to that text. */
function atOriginalPositions(fileResult: FileResult): FileResult {
  const back = (position: number): number =>
    fileResult.steps.reduceRight((at, edits) => originalPosition(at, edits).position, position);
  return { ...fileResult, text: fileResult.original, findings: mapPositions(fileResult.findings, back) };
}

function unchanged(file: PlannedFile): PlannedFile {
  const { converted, left, findings } = atOriginalPositions(file.allEdits);
  const fileResult = {
    ...file.allEdits,
    text: file.allEdits.original,
    steps: [],
    findings: findings.filter(({ kind }) => kind !== "unchecked"),
    converted: { cast: 0, factory: 0, stub: 0 },
    left: {
      cast: left.cast + converted.cast,
      factory: left.factory + converted.factory,
      stub: left.stub + converted.stub,
    },
  };
  return { ...file, defaultEdits: fileResult, allEdits: fileResult };
}

function withoutStubs({ defaultEdits, allEdits }: PlannedFile): FileResult {
  return { ...defaultEdits, left: { ...defaultEdits.left, stub: allEdits.converted.stub + allEdits.left.stub } };
}

/**
 * Runs the files whose stubs are converted, before and after. Returns those that must keep the runner's stubs, and why.
 */
async function verifyStubs(
  files: PlannedFile[],
  args: ConvertArguments,
  write: Write,
  abortSignal: AbortSignal,
  notes: string[],
): Promise<Map<string, string>> {
  const groups = new Map<string, { runner: RunnerCommand; members: PlannedFile[]; before?: TestRun }>();
  const refused = new Map<string, string>();
  for (const file of files.filter(({ allEdits }) => allEdits.converted.stub)) {
    try {
      const runner = runnerCommandFor(file.allEdits.runner!, file.path, args.runnerArguments);
      const key = `${runner.name} ${runner.folder}`;
      groups.set(key, { runner, members: [...(groups.get(key)?.members ?? []), file] });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refused.set(file.path, error.message);
    }
  }
  const pathsOf = (members: PlannedFile[]): string[] => members.map(({ path }) => path);
  const what = (runner: RunnerCommand, members: PlannedFile[]): string =>
    `Running ${progress.plural(members.length, "file")} with ${runner.name} in ${displayPath(runner.folder)}`;
  const userErrors: UserError[] = [];
  for (const [key, group] of groups) {
    const { runner, members } = group;
    progress.start(`${what(runner, members)}, as they are…`);
    try {
      group.before = await run(runner, pathsOf(members), abortSignal);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      userErrors.push(error);
      groups.delete(key);
      for (const { path } of members) refused.set(path, `${runner.name} did not run in ${displayPath(runner.folder)}`);
    }
  }
  if (userErrors.length && !groups.size) throw userErrors[0];
  notes.push(...userErrors.map(({ message }) => message));

  const unconfirmed: string[] = [];
  for (const file of files) writeResult(write, file, file.defaultEdits);
  for (const { runner, members, before } of groups.values()) {
    progress.start(`${what(runner, members)}, converted…`);
    const apply = (some: readonly string[]): void =>
      members.forEach((file) => writeResult(write, file, some.includes(file.path) ? file.allEdits : file.defaultEdits));
    const [paths, shared] = [members, members.filter(({ allEdits }) => allEdits.exportsStubs)].map(pathsOf);
    for (const [path, reason] of await filesThatCannotConvert({
      runner,
      files: paths,
      shared,
      before: before!,
      apply,
      abortSignal,
    }))
      refused.set(path, reason);
    const failed = paths.filter((path) => hasOnlyFailed(before!, path));
    if (failed.length) notes.push(configAdvice(runner, failed));
    unconfirmed.push(...paths.filter((path) => !refused.has(path) && !hasAllPassed(before!, path)));
  }
  if (unconfirmed.length)
    notes.push(
      `Some tests were skipped, or failed both times, so their new stubs are not confirmed: ${unconfirmed.map(displayPath).join(", ")}.`,
    );
  return refused;
}

function configAdvice({ name, folder }: RunnerCommand, failed: string[]): string {
  const where = displayPath(folder) === "." ? "the current folder" : displayPath(folder);
  return (
    `With ${name} started in ${where}, no test passed in ${failed.map(displayPath).join(", ")}. ` +
    "A snapshot that is not written yet fails here. If the tests need another config, name it: --stubs -- --config <file>"
  );
}

// `testquad convert`: plan, hold back what must not be touched, format, run the tests if need be, and write.
import { mapPositions, type FileResult } from "../convert";
import { originalPosition } from "../convert/edits";
import type { Arguments } from "./arguments";
import { isWritable } from "./disk";
import { Git } from "./git";
import { shown } from "./paths";
import { plan, type Planned } from "./plan";
import { followed, formatted, keepsDirectives } from "./prettier";
import * as progress from "./progress";
import { type Report, reportOf } from "./report";
import { type Run, run, type Runner, runnerFor } from "./runner";
import { Stop } from "./stop";
import { undoably, type Write } from "./undo";
import { hasAllPassed, hasOnlyFailed, refusedOf } from "./verdicts";

export async function convert(args: Arguments): Promise<Report> {
  const git = new Git(!args.force && !args.dryRun);
  const { files: planned, skipped, notes } = await plan(args, git);
  const files: Planned[] = [];
  if (!args.dryRun && planned.some(isChanged)) progress.start("Writing…");
  for (const file of planned) {
    const obstacle = isChanged(file) && obstacleTo(file.path, args, git);
    const ready = obstacle || (args.dryRun || !isChanged(file) ? file : await tidied(file, notes));
    if (typeof ready === "string") skipped.set(file.path, ready);
    files.push(typeof ready === "string" ? untouched(file) : ready);
  }
  if (args.dryRun)
    return reportOf(
      args,
      files.map(({ full }) => asItIs(full)),
      skipped,
      new Map(),
      notes,
    );

  return undoably(async (write, stopped) => {
    const refused = await runStubbed(files, args, write, stopped, notes);
    for (const file of files) put(write, file, refused.has(file.path) ? file.plain : file.full);
    const fileResults = files.map((file) => (refused.has(file.path) ? withoutStubs(file) : file.full));
    return reportOf(args, fileResults, skipped, refused, notes);
  });
}

function isChanged({ full }: Planned): boolean {
  return full.text !== full.original;
}

function obstacleTo(path: string, { force }: Arguments, git: Git): string | undefined {
  return (force ? undefined : git.whyUnrecoverable(path)) ?? (isWritable(path) ? undefined : "it is read-only");
}

function put(write: Write, { path, mark }: Planned, { original, text }: FileResult): void {
  write(path, mark + original, mark + text);
}

/** The file as Prettier would have it, or why it has to stay as it is. */
async function tidied(file: Planned, notes: string[]): Promise<Planned | string> {
  const { path, mark } = file;
  async function tidy(fileResult: FileResult): Promise<FileResult> {
    if (fileResult.text === fileResult.original) return fileResult;
    const text = (await formatted(path, mark + fileResult.original, mark + fileResult.text)).replace(/^\uFEFF/, "");
    if (text === fileResult.text) return fileResult;
    return { ...fileResult, text, findings: mapPositions(fileResult.findings, followed(fileResult.text, text)) };
  }

  try {
    const plain = await tidy(file.plain);
    const full = file.full === file.plain ? plain : await tidy(file.full);
    const isSafe = keepsDirectives(file.plain.text, plain.text) && keepsDirectives(file.full.text, full.text);
    return isSafe ? { ...file, plain, full } : "Prettier would move code away from the `@ts-` comment above it";
  } catch (error) {
    const problem = `Prettier failed, so run it yourself: ${(error as Error).message.split("\n")[0]}`;
    if (!notes.some((note) => note.startsWith("Prettier failed"))) notes.push(`${problem} (${shown(path)})`);
    return file;
  }
}

/** Its findings at their places in the text that is not edited. */
function asItIs(fileResult: FileResult): FileResult {
  const back = (position: number): number =>
    fileResult.steps.reduceRight((at, edits) => originalPosition(at, edits).position, position);
  return { ...fileResult, text: fileResult.original, findings: mapPositions(fileResult.findings, back) };
}

function untouched(file: Planned): Planned {
  const { converted, left, findings } = asItIs(file.full);
  const fileResult = {
    ...file.full,
    text: file.full.original,
    steps: [],
    findings: findings.filter(({ kind }) => kind !== "unchecked"),
    converted: { cast: 0, factory: 0, stub: 0 },
    left: {
      cast: left.cast + converted.cast,
      factory: left.factory + converted.factory,
      stub: left.stub + converted.stub,
    },
  };
  return { ...file, plain: fileResult, full: fileResult };
}

function withoutStubs({ plain, full }: Planned): FileResult {
  return { ...plain, left: { ...plain.left, stub: full.converted.stub + full.left.stub } };
}

/** Runs the files that get stubs, before and after. Gives those that must do without, and why. */
async function runStubbed(
  files: Planned[],
  args: Arguments,
  write: Write,
  stopped: AbortSignal,
  notes: string[],
): Promise<Map<string, string>> {
  const groups = new Map<string, { runner: Runner; members: Planned[]; before?: Run }>();
  const refused = new Map<string, string>();
  for (const file of files.filter(({ full }) => full.converted.stub)) {
    try {
      const runner = runnerFor(file.full.runner!, file.path, args.runnerArguments);
      const key = `${runner.name} ${runner.folder}`;
      groups.set(key, { runner, members: [...(groups.get(key)?.members ?? []), file] });
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      refused.set(file.path, error.message);
    }
  }
  const pathsOf = (members: Planned[]): string[] => members.map(({ path }) => path);
  const what = (runner: Runner, members: Planned[]): string =>
    `Running ${progress.plural(members.length, "file")} with ${runner.name} in ${shown(runner.folder)}`;
  const stops: Stop[] = [];
  for (const [key, group] of groups) {
    const { runner, members } = group;
    progress.start(`${what(runner, members)}, as they are…`);
    try {
      group.before = await run(runner, pathsOf(members), stopped);
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      stops.push(error);
      groups.delete(key);
      for (const { path } of members) refused.set(path, `${runner.name} did not run in ${shown(runner.folder)}`);
    }
  }
  if (stops.length && !groups.size) throw stops[0];
  notes.push(...stops.map(({ message }) => message));

  const doubtful: string[] = [];
  for (const file of files) put(write, file, file.plain);
  for (const { runner, members, before } of groups.values()) {
    progress.start(`${what(runner, members)}, converted…`);
    const apply = (some: readonly string[]): void =>
      members.forEach((file) => put(write, file, some.includes(file.path) ? file.full : file.plain));
    const [paths, shared] = [members, members.filter(({ full }) => full.exportsStubs)].map(pathsOf);
    for (const [path, reason] of await refusedOf({ runner, files: paths, shared, before: before!, apply, stopped }))
      refused.set(path, reason);
    const failed = paths.filter((path) => hasOnlyFailed(before!, path));
    if (failed.length) notes.push(configAdvice(runner, failed));
    doubtful.push(...paths.filter((path) => !refused.has(path) && !hasAllPassed(before!, path)));
  }
  if (doubtful.length)
    notes.push(
      `Some tests were skipped, or failed both times, so their new stubs are not confirmed: ${doubtful.map(shown).join(", ")}.`,
    );
  return refused;
}

function configAdvice({ name, folder }: Runner, failed: string[]): string {
  const place = shown(folder) === "." ? "the current folder" : shown(folder);
  return (
    `With ${name} started in ${place}, no test passed in ${failed.map(shown).join(", ")}. ` +
    "A snapshot that is not written yet fails here. If the tests need another config, name it: --stubs -- --config <file>"
  );
}

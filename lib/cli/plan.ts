// Finds the files, and has the planner work out what each would become.
import { dirname } from "node:path";
import { convert, type FileResult, unconverted } from "../convert";
import { casts } from "../convert/conversions/casts";
import { factories } from "../convert/conversions/factories";
import { stubs } from "../convert/conversions/stubs";
import { undeclaredRunnerName } from "../convert/runner-types";
import { combineProjects } from "../compiler/combine-projects";
import type { ConvertArguments } from "./arguments";
import { type FileText, readText } from "./disk";
import type { Git } from "./git";
import { Compilers, packageFor, whyNotFound } from "./packages";
import { realPath, displayPath } from "./paths";
import * as progress from "./progress";
import { type Tsconfig, Tsconfigs } from "./tsconfigs";
import { UserError } from "./user-error";
import { FOR_CONVERT } from "./test-files";
import { testsByTsconfig } from "./tests-by-tsconfig";
import { isForTests } from "./tsconfig-roles";

export interface PlannedFile {
  readonly path: string;
  readonly bom: string;
  /** The file with only the default edits: casts and factories. */
  readonly defaultEdits: FileResult;
  /** The file with the edits of `--stubs` too, if that flag is given. */
  readonly allEdits: FileResult;
}

export interface Plans {
  readonly files: PlannedFile[];
  /** The files that were not looked at, and why. */
  readonly skipped: Map<string, string>;
  readonly notes: string[];
}

export async function plan(args: ConvertArguments, git: Git): Promise<Plans> {
  const compilers = new Compilers();
  try {
    const tsconfigs = new Tsconfigs(compilers, args.project);
    const { projects, fixtures, skipped, userErrors } = await testsByTsconfig(args.paths, FOR_CONVERT, tsconfigs, git);
    const plans: Plans = { files: [], skipped, notes: [] };
    for (const file of fixtures)
      skipped.set(file, "it seems to be a fixture, since the tsconfig leaves it out. Name it to convert it");
    // Even with nothing to convert, report a missing tsconfig, compiler or testquad.
    if (!projects.size && !plans.skipped.size) requireTestquad(await tsconfigs.of(`${realPath(".")}/any.ts`));
    for (const [tsconfig, files] of projects) {
      try {
        requireTestquad(tsconfig);
        planProject(tsconfig, await tsconfigs.siblingsOf(tsconfig), textsOf(files, plans.skipped), args, plans);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        userErrors.push(error);
        for (const file of files) plans.skipped.set(file, error.message);
      }
    }
    if (userErrors.length && !plans.files.length) throw userErrors[0];
    return plans;
  } finally {
    compilers.close();
  }
}

/** The first version that has every export that an edit may import. */
const OLDEST_TESTQUAD = "0.4.0";

/** Throws unless the project can import testquad, which every edit needs. */
function requireTestquad({ path, config }: Tsconfig): void {
  if (config.options.paths?.testquad) return;
  const install = "Run: npm install --save-dev testquad@<the git URL or the path that you have it from>";
  const found = packageFor(dirname(path), "testquad");
  if (!found) {
    const advice = whyNotFound(dirname(path), "testquad") ?? install;
    throw new UserError(
      `testquad cannot be found for ${displayPath(path)}, so its tests could not import it. ${advice}`,
    );
  }
  if (OLDEST_TESTQUAD.localeCompare(found.version, "en", { numeric: true }) > 0)
    throw new UserError(
      `${displayPath(found.folder)} is version ${found.version}, and converted tests need ${OLDEST_TESTQUAD} or later. ${install}`,
    );
}

function textsOf(files: readonly string[], skipped: Plans["skipped"]): Map<string, FileText> {
  const texts = new Map<string, FileText>();
  for (const file of files) {
    const text = readText(file);
    if (typeof text === "string") skipped.set(file, text);
    else texts.set(file, text);
  }
  return texts;
}

function planProject(
  tsconfig: Tsconfig,
  siblings: Tsconfig[],
  files: Map<string, FileText>,
  args: ConvertArguments,
  plans: Plans,
): void {
  if (!files.size) return;
  const name = displayPath(tsconfig.path);
  const outside = [...files.keys()].filter((file) => !tsconfig.includes.has(file));
  if (outside.length) {
    const some =
      outside.slice(0, 3).map(displayPath).join(", ") + (outside.length > 3 ? ` and ${outside.length - 3} more` : "");
    const [verb, they] = outside.length === 1 ? ["It was", "it"] : ["They were", "them"];
    plans.notes.push(
      `No tsconfig includes ${some}. ${verb} checked with the options of ${name}. Include ${they}, or tsc will not check ${they} later.`,
    );
  }
  progress.start(`Checking ${progress.plural(files.size, "file")} with ${name}…`);

  // An exception from the compiler or the planner does not say which file caused it, so bisect the files.
  function planOrSplit(some: Map<string, FileText>): void {
    try {
      planFiles(tsconfig, siblings, some, args, plans);
    } catch (error) {
      if (some.size === files.size) checkLoads(tsconfig);
      const entries = [...some];
      const half = entries.length >> 1;
      if (!half) plans.skipped.set(entries[0][0], `it could not be checked: ${firstLineOf(error)}`);
      else for (const part of [entries.slice(0, half), entries.slice(half)]) planOrSplit(new Map(part));
    }
  }

  planOrSplit(files);
}

/** Throws a `UserError` if the compiler fails on the project even before any test file is added. */
function checkLoads({ path, config }: Tsconfig): void {
  try {
    const project = config.open([]);
    project.compile(new Map(), () => {});
    project.close();
  } catch (error) {
    throw new UserError(`TypeScript cannot load ${displayPath(path)}: ${firstLineOf(error)}`);
  }
}

function firstLineOf(error: unknown): string {
  return (error as Error).message.split("\n")[0];
}

function warnOfRunnerTypes({ path }: Tsconfig, undeclared: string | undefined, notes: string[]): void {
  const start = `The runner has no types under ${displayPath(path)}`;
  if (!undeclared || notes.some((each) => each.startsWith(start))) return;
  const note =
    `${start}: \`${undeclared}\` is not declared, so fewer fakes can be converted. Install the runner's types, and ` +
    'list "jest" or "vitest/globals" under "types", which TypeScript 6 and later leave empty.';
  progress.warn(note);
  notes.push(note);
}

function planFiles(
  tsconfig: Tsconfig,
  siblings: Tsconfig[],
  files: Map<string, FileText>,
  args: ConvertArguments,
  plans: Plans,
): void {
  const outside = [...files.keys()].filter((file) => !tsconfig.includes.has(file));
  const others = siblings.flatMap(({ path, config, includes }) => {
    // ts-jest compiles a test with the tsconfig that it is given, even if that does not include the test.
    const more = isForTests(path) ? outside.filter((file) => !includes.has(file)) : [];
    return more.length || [...files.keys()].some((file) => includes.has(file)) ? config.open(more) : [];
  });
  const project = others.reduce(combineProjects, tsconfig.config.open(outside));
  try {
    warnOfRunnerTypes(tsconfig, undeclaredRunnerName(project, [...files.keys()]), plans.notes);
    const chosen = args.only.map((name) => ({ casts, factories })[name]);
    const settings = { project, onChecked: progress.count };
    const defaultEdits = convert(
      [...files].map(([path, { text }]) => unconverted(path, text)),
      settings,
      chosen,
    );
    if (args.stubs) progress.start("Checking their stubs…");
    const allEdits = args.stubs
      ? convert(defaultEdits, settings, [stubs], [...chosen.filter((each) => each === casts), stubs])
      : defaultEdits;
    defaultEdits.forEach((fileResult, index) => {
      const path = fileResult.name;
      if (fileResult.skipped) plans.skipped.set(path, fileResult.skipped);
      else plans.files.push({ path, bom: files.get(path)!.bom, defaultEdits: fileResult, allEdits: allEdits[index] });
    });
  } finally {
    project.close();
  }
}

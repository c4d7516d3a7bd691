// Runs the planner in `lib/convert` on a file, and caches the results for the project's other files until they are
// linted.
import type ts from "typescript";
import { convert, type FileResult, unconverted } from "../../convert";
import { lintedCasts } from "../../convert/conversions/casts";
import type { Project } from "../../compiler";
import { programOf, projectOf, type TypeScript } from "../../compiler/classic";
import type { FilePlan } from "../../convert/trial";

export interface FileAnalysis {
  readonly project: Project;
  /** The plan of the first pass, which refers to the unedited file. */
  readonly plan: FilePlan | undefined;
  readonly fileResult: FileResult;
}

/**
 * Each trial has to compute its types from scratch. After this many files, as when linting a whole project, all the
 * rest share one trial.
 */
const MAX_SEPARATE_TRIALS = 1;

interface Session {
  readonly project: Project;
  /** The text of each file at the time of the analyses. */
  readonly texts: ReadonlyMap<string, string>;
  readonly analyses: Map<string, FileAnalysis>;
  isShared: boolean;
}

const sessions = new WeakMap<ts.Program, Session>();
let latest: WeakRef<ts.Program> | undefined;

export function analysisOf(ts: TypeScript, given: ts.Program, file: ts.SourceFile): FileAnalysis {
  const { fileName, text } = file;
  const last = latest?.deref();
  // To lint a file again in a single run, typescript-eslint makes a program of that file alone, with no imports.
  const program = given.getCompilerOptions().noResolve && last?.getSourceFile(fileName) ? last : given;
  const session = sessions.get(program) ?? sessionFor(ts, program, last && sessions.get(last));
  sessions.set(program, session);
  latest = new WeakRef(program);

  const { project, analyses } = session;
  const known = analyses.get(fileName);
  if (known?.fileResult.original === text) return known;
  const original = program.getSourceFile(fileName)!.text;
  if (original !== text || known) return analyse(project, [{ ...unconverted(fileName, original), text }])[0];

  const tried = [...analyses.values()].filter(({ plan }) => plan?.candidates.some(({ changes }) => changes.length));
  const shouldShare = !session.isShared && tried.length >= MAX_SEPARATE_TRIALS && /\bas\b|>\s*\{/.test(text);
  const others = shouldShare ? project.fileNames.filter((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name)) : [];
  const names = new Set([fileName, ...others.filter((name) => !analyses.has(name))]);
  session.isShared ||= shouldShare;
  for (const analysis of analyse(
    project,
    [...names].map((name) => unconverted(name, project.textOf(name))),
  ))
    analyses.set(analysis.fileResult.name, analysis);
  return analyses.get(fileName)!;
}

/**
 * Each fix creates a new program. A fix never changes what another file sees, so the other files' analyses are reused.
 */
function sessionFor(ts: TypeScript, program: ts.Program, before: Session | undefined): Session {
  const fresh = projectOf(ts, program);
  const project: Project = {
    ...fresh,
    // With no edits, use the linter's own program, which has already computed its types.
    compile: (texts, use) =>
      texts.size || program.getCompilerOptions().noCheck ? fresh.compile(texts, use) : use(programOf(ts, program)),
  };
  const texts = new Map(program.getSourceFiles().map(({ fileName, text }) => [fileName, text]));
  const isSame = ([name, text]: [string, string]): boolean =>
    texts.get(name) === text || (texts.has(name) && texts.get(name) === before!.analyses.get(name)?.fileResult.text);
  const canReuse =
    before?.isShared &&
    JSON.stringify([before.project.options, before.project.fileNames]) ===
      JSON.stringify([project.options, project.fileNames]) &&
    [...before.texts].every(isSame);
  const analyses = [...(canReuse ? before.analyses : [])].map(([name, each]) => [name, { ...each, project }] as const);
  return { project, texts, analyses: new Map(analyses), isShared: !!canReuse };
}

function analyse(project: Project, files: FileResult[]): FileAnalysis[] {
  const plans = new Map<string, FilePlan>();
  const onPlanned = (plan: FilePlan): void => {
    if (!plans.has(plan.tree.file.fileName)) plans.set(plan.tree.file.fileName, plan);
  };
  const fileResults = convert(files, { project, onPlanned, onChecked() {} }, [lintedCasts]);
  return fileResults.map((fileResult) => ({ project, fileResult, plan: plans.get(fileResult.name) }));
}

// Asks the planner about a file, and keeps what it says of the project's other files for when they are linted.
import type ts from "typescript";
import { convert, type FileResult, unconverted } from "../../convert";
import { lintedCasts } from "../../convert/conversions/casts";
import type { Project } from "../../compiler";
import { programOf, projectOf, type TypeScript } from "../../compiler/classic";
import type { FilePlan } from "../../convert/trial";

export interface Verdict {
  readonly project: Project;
  /** For the file as it is. */
  readonly plan: FilePlan | undefined;
  readonly fileResult: FileResult;
}

/** A trial starts with no types worked out. So past this many files, as in a run over a project, all share one. */
const TRIED_ALONE = 1;

interface Session {
  readonly project: Project;
  /** The text of each file that the verdicts rest on. */
  readonly texts: ReadonlyMap<string, string>;
  readonly verdicts: Map<string, Verdict>;
  isShared: boolean;
}

const sessions = new WeakMap<ts.Program, Session>();
let latest: WeakRef<ts.Program> | undefined;

export function verdictOn(ts: TypeScript, given: ts.Program, file: ts.SourceFile): Verdict {
  const { fileName, text } = file;
  const last = latest?.deref();
  // To lint a file again in a single run, typescript-eslint makes a program of that file alone, with no imports.
  const program = given.getCompilerOptions().noResolve && last?.getSourceFile(fileName) ? last : given;
  const session = sessions.get(program) ?? sessionFor(ts, program, last && sessions.get(last));
  sessions.set(program, session);
  latest = new WeakRef(program);

  const { project, verdicts } = session;
  const known = verdicts.get(fileName);
  if (known?.fileResult.original === text) return known;
  const original = program.getSourceFile(fileName)!.text;
  if (original !== text || known) return judge(project, [{ ...unconverted(fileName, original), text }])[0];

  const tried = [...verdicts.values()].filter(({ plan }) => plan?.candidates.some(({ changes }) => changes.length));
  const isTime = !session.isShared && tried.length >= TRIED_ALONE && /\bas\b|>\s*\{/.test(text);
  const others = isTime ? project.fileNames.filter((name) => /(?<!\.d)\.[cm]?tsx?$/.test(name)) : [];
  const names = new Set([fileName, ...others.filter((name) => !verdicts.has(name))]);
  session.isShared ||= isTime;
  for (const verdict of judge(
    project,
    [...names].map((name) => unconverted(name, project.textOf(name))),
  ))
    verdicts.set(verdict.fileResult.name, verdict);
  return verdicts.get(fileName)!;
}

/** Each fix makes a new program. No fix changes what another file sees, so the verdicts on those still hold. */
function sessionFor(ts: TypeScript, program: ts.Program, before: Session | undefined): Session {
  const fresh = projectOf(ts, program);
  const project: Project = {
    ...fresh,
    // The linter's own program has its types worked out already.
    compile: (texts, use) =>
      texts.size || program.getCompilerOptions().noCheck ? fresh.compile(texts, use) : use(programOf(ts, program)),
  };
  const texts = new Map(program.getSourceFiles().map(({ fileName, text }) => [fileName, text]));
  const isSame = ([name, text]: [string, string]): boolean =>
    texts.get(name) === text || (texts.has(name) && texts.get(name) === before!.verdicts.get(name)?.fileResult.text);
  const holds =
    before?.isShared &&
    JSON.stringify([before.project.options, before.project.fileNames]) ===
      JSON.stringify([project.options, project.fileNames]) &&
    [...before.texts].every(isSame);
  const verdicts = [...(holds ? before.verdicts : [])].map(([name, each]) => [name, { ...each, project }] as const);
  return { project, texts, verdicts: new Map(verdicts), isShared: !!holds };
}

function judge(project: Project, files: FileResult[]): Verdict[] {
  const plans = new Map<string, FilePlan>();
  const onPlanned = (plan: FilePlan): void => {
    if (!plans.has(plan.tree.file.fileName)) plans.set(plan.tree.file.fileName, plan);
  };
  const fileResults = convert(files, { project, onPlanned, onChecked() {} }, [lintedCasts]);
  return fileResults.map((fileResult) => ({ project, fileResult, plan: plans.get(fileResult.name) }));
}

// The planner. It finds candidates, tries them on the compiler, and returns each file's new text and what was left
// unconverted. It writes nothing.
import type { Program, Project } from "../compiler";
import { containsPosition, lineOf, nodesIn, type TypedFile, statementOf } from "../compiler/syntax";
import {
  type Candidate,
  type Conversion,
  type CandidateOrRefused,
  isCandidate,
  type ConversionSubject,
} from "./candidate";
import { valueUsesComponent } from "./component-files";
import { draftOf } from "./draft";
import { type Edit, editedPosition } from "./edits";
import { checkAll, type CheckedFile } from "./likely-bugs";
import { whyImportIsUnsafe } from "./other-files";
import { type ReasonKind, type Reason, REASONS } from "./reasons";
import type { RunnerName } from "./runner-calls";
import { type FilePlan, remainingCandidates, tryAll } from "./trial";

export type { ConversionSubject };

/** A `Reason` with positions in place of nodes. The positions refer to the `text` of its `FileResult`. */
export interface ConvertFinding extends Omit<Reason, "at" | "span"> {
  readonly position: number;
  readonly subject: ConversionSubject;
  readonly kind: ReasonKind;
}

/** Maps each position in the findings through `follow`. */
export function mapPositions(
  findings: readonly ConvertFinding[],
  follow: (position: number) => number,
): ConvertFinding[] {
  return findings.map(({ position, elsewhere, ...rest }) => ({
    ...rest,
    position: follow(position),
    ...(elsewhere !== undefined && { elsewhere: follow(elsewhere) }),
  }));
}

/** The result of converting one file, so far. */
export interface FileResult {
  readonly name: string;
  readonly original: string;
  readonly text: string;
  /** The edits of each pass, in order. Together they turn `original` into `text`. */
  readonly steps: readonly (readonly Edit[])[];
  readonly converted: Readonly<Record<ConversionSubject, number>>;
  readonly left: Readonly<Record<ConversionSubject, number>>;
  readonly findings: readonly ConvertFinding[];
  /** The runner whose stubs were converted. */
  readonly runner?: RunnerName | undefined;
  /** Whether another file could import a stub that was converted. */
  readonly exportsStubs?: boolean;
  /** Why the file was skipped, if it was. */
  readonly skipped?: string;
}

export interface ConvertSettings {
  readonly project: Project;
  readonly onChecked: (done: number, total: number) => void;
  /** Called with each file's plan, once in every pass. */
  readonly onPlanned?: (plan: FilePlan) => void;
}

const NONE = { cast: 0, factory: 0, stub: 0 };

export function unconverted(name: string, text: string): FileResult {
  return { name, original: text, text, steps: [], converted: NONE, left: NONE, findings: [] };
}

/**
 * Converts files in passes. A conversion may give a type to a cast that had none, so such a file gets another pass, as
 * it would in a second run.
 * @param again The conversions to use after the first pass.
 */
export function convert(
  start: readonly FileResult[],
  settings: ConvertSettings,
  first: readonly Conversion[],
  again = first,
): FileResult[] {
  const fileResults = new Map(start.map((each) => [each.name, each]));
  let open = start.filter(({ skipped }) => !skipped);
  for (let conversions = first; open.length; conversions = again) {
    const plans = plansFor(fileResults, open, conversions, settings);
    for (const plan of plans) {
      const name = plan.tree.file.fileName;
      fileResults.set(name, applyPlan(fileResults.get(name)!, plan, settings.project, conversions));
      settings.onPlanned?.(plan);
    }
    open = plans.filter(needsAnotherPass).map(({ tree }) => fileResults.get(tree.file.fileName)!);
  }
  return [...fileResults.values()];
}

/** Finds and tries the candidates of some files. A file that has to be skipped is marked so in `fileResults`. */
function plansFor(
  fileResults: Map<string, FileResult>,
  files: FileResult[],
  conversions: readonly Conversion[],
  { project, onChecked }: ConvertSettings,
): FilePlan[] {
  const changed = [...fileResults.values()].filter(({ original, text }) => text !== original);
  const texts = new Map(changed.map(({ name, text }) => [name, text]));
  const [plans, loaded] = project.compile(texts, (program) => {
    const sources = files.flatMap((fileResult) => {
      const source = sourceOf(project, program, fileResult);
      if (typeof source !== "string") return source;
      fileResults.set(fileResult.name, { ...fileResult, skipped: source });
      return [];
    });
    const roots = new Set(sources.flatMap((source) => conversions.flatMap((each) => each.nodesToCheck(source))));
    const found = checkAll(project, program, sources, roots).map((source) => planFor(source, conversions));
    return [found, new Set(program.fileNames())] as const;
  });
  tryAll(plans, { project, texts, loaded, onChecked });
  return plans;
}

/** A file with its types, or why it has to be skipped. */
function sourceOf(project: Project, program: Program, { name, text }: FileResult): TypedFile | string {
  const file = program.file(name);
  if (!file) return "the compiler does not load it";
  if (file.text !== text) return "it was changed while the command ran";
  const [error] = program.syntaxErrors(name);
  if (error) return `it does not parse. Line ${lineOf(file, error.position)}: ${error.text}`;
  return { ts: project.ts, file, nodes: nodesIn(file), project, program, checker: program.checker };
}

function planFor(source: CheckedFile, all: readonly Conversion[]): FilePlan {
  const conversions = new Map(all.flatMap((each) => each.find(source).map((found) => [found, each] as const)));
  const candidates = [...conversions.keys()].filter(isCandidate);
  const importProblem = candidates.length > 0 && whyImportIsUnsafe(source);
  const left = new Map<CandidateOrRefused, readonly Reason[]>();
  for (const [found, { inspect }] of conversions) {
    const at = found.node;
    const isInDoubt = isCandidate(found) || found.refusals.some(({ id }) => REASONS[id][0] !== "untried");
    // A conversion that has `inspect` looks for component files itself, in the edited program.
    if (isInDoubt && !inspect && valueUsesComponent(source, at)) left.set(found, [{ at, id: "component" }]);
    else if (!isCandidate(found)) left.set(found, found.refusals);
    else if (importProblem) left.set(found, [{ at, id: "elsewhere", data: { error: importProblem } }]);
  }
  const tree = { ts: source.ts, file: source.file, nodes: source.nodes };
  return { tree, candidates, conversions, left, notes: new Map(candidates.map((each) => [each, each.notes ?? []])) };
}

function applyPlan(
  fileResult: FileResult,
  plan: FilePlan,
  { options }: Project,
  tried: readonly Conversion[],
): FileResult {
  const subjects = tried.map(({ subject }) => subject);
  const remaining = remainingCandidates(plan);
  const { edits = [], text = fileResult.text } = remaining.length ? draftOf(plan.tree, options, remaining) : {};
  const reported = [...plan.left];
  const subjectOf = (found: CandidateOrRefused): ConversionSubject => plan.conversions.get(found)!.subject;
  const [converted, left] = [{ ...fileResult.converted }, { ...fileResult.left }];
  for (const each of remaining) converted[subjectOf(each)]++;
  for (const subject of subjects) left[subject] = reported.filter(([each]) => subjectOf(each) === subject).length;

  const withReasons = [...reported, ...remaining.map((each) => [each, plan.notes.get(each)!] as const)];
  const fresh = withReasons.flatMap(([found, reasons]) =>
    reasons.map(({ at, span, ...reason }) => {
      const [kind] = REASONS[reason.id];
      return { ...reason, position: span?.start ?? at.getStart(), subject: subjectOf(found), kind };
    }),
  );
  const kept = fileResult.findings.filter(({ subject, kind }) => kind === "unchecked" || !subjects.includes(subject));
  // Remove duplicates, since one likely bug may be found in both a fake and the fake around it.
  const distinct = new Map(
    [...kept, ...fresh].map((each) => [[each.position, each.id, each.data?.member].join(), each]),
  );
  const findings = mapPositions([...distinct.values()], (position) => editedPosition(position, edits));
  const runner = fileResult.runner ?? remaining[0]?.runner?.name;
  const exportsStubs = fileResult.exportsStubs || remaining.some((each) => each.runner?.isExported);
  return { ...fileResult, text, runner, exportsStubs, steps: [...fileResult.steps, edits], converted, left, findings };
}

/** Whether an untyped cast remains that may get a type from what was just converted. */
function needsAnotherPass(plan: FilePlan): boolean {
  const { tree } = plan;
  const { AnyKeyword, NeverKeyword } = tree.ts.SyntaxKind;
  const remaining = remainingCandidates(plan);
  const typedByUse = remaining.some((each) => each.typesVariable);
  return tree.nodes.filter(tree.ts.isAsExpression).some((cast) => {
    if (![AnyKeyword, NeverKeyword].includes(cast.type.kind) || remaining.some(({ node }) => node === cast))
      return false;
    const isBeside = ({ node }: Candidate): boolean => statementOf(tree, node) === statementOf(tree, cast);
    return (
      typedByUse ||
      remaining.some((each) => containsPosition(each.node, cast.getStart()) || (each.isUntyped && isBeside(each)))
    );
  });
}

// The planner: finds candidates, tries them, and gives each file's new text and what stays in it. It writes nothing.
import type { Program, Project } from "../compiler";
import { containsPosition, lineOf, nodesIn, type TypedFile, statementOf } from "../compiler/syntax";
import { type Candidate, type Conversion, type Found, isCandidate, type Subject } from "./candidate";
import { valueUsesComponent } from "./components";
import { draftOf } from "./draft";
import { type Edit, editedPosition } from "./edits";
import { checkAll, type CheckedFile } from "./likely-bugs";
import { harmOfImport } from "./other-files";
import { type Kind, type Reason, REASONS } from "./reasons";
import type { RunnerName } from "./runner-calls";
import { type Plan, survivorsOf, tryAll } from "./trial";

export type { Subject };

/** A reason with no node. Its positions are in the text of its outcome. */
export interface Finding extends Omit<Reason, "at" | "span"> {
  readonly position: number;
  readonly subject: Subject;
  readonly kind: Kind;
}

/** The findings, once each position has gone where `follow` says. */
export function moved(findings: readonly Finding[], follow: (position: number) => number): Finding[] {
  return findings.map(({ position, elsewhere, ...rest }) => ({
    ...rest,
    position: follow(position),
    ...(elsewhere !== undefined && { elsewhere: follow(elsewhere) }),
  }));
}

/** What has become of one file so far. */
export interface Outcome {
  readonly name: string;
  readonly original: string;
  readonly text: string;
  /** The edits that lead from the one text to the other, in turn. */
  readonly steps: readonly (readonly Edit[])[];
  readonly converted: Readonly<Record<Subject, number>>;
  readonly left: Readonly<Record<Subject, number>>;
  readonly findings: readonly Finding[];
  /** Whose stubs were converted. */
  readonly runner?: RunnerName | undefined;
  /** Whether another file could import a stub that was converted. */
  readonly exportsStubs?: boolean;
  /** Why it was not looked at. */
  readonly skipped?: string;
}

export interface Settings {
  readonly project: Project;
  readonly onChecked: (done: number, total: number) => void;
  /** Is given each file's plan, each time that it has one. */
  readonly onPlanned?: (plan: Plan) => void;
}

const NONE = { cast: 0, factory: 0, stub: 0 };

export function unconverted(name: string, text: string): Outcome {
  return { name, original: text, text, steps: [], converted: NONE, left: NONE, findings: [] };
}

/**
 * A conversion may give a type to a cast that had none. Such a file gets another turn, as it would in a second run.
 * @param again The conversions of those turns.
 */
export function convert(
  start: readonly Outcome[],
  settings: Settings,
  first: readonly Conversion[],
  again = first,
): Outcome[] {
  const outcomes = new Map(start.map((each) => [each.name, each]));
  let open = start.filter(({ skipped }) => !skipped);
  for (let conversions = first; open.length; conversions = again) {
    const plans = plansFor(outcomes, open, conversions, settings);
    for (const plan of plans) {
      const name = plan.tree.file.fileName;
      outcomes.set(name, advanced(outcomes.get(name)!, plan, settings.project, conversions));
      settings.onPlanned?.(plan);
    }
    open = plans.filter(mayHaveMore).map(({ tree }) => outcomes.get(tree.file.fileName)!);
  }
  return [...outcomes.values()];
}

/** Finds and tries the candidates of some files. One that has to be skipped gets that as its outcome. */
function plansFor(
  outcomes: Map<string, Outcome>,
  files: Outcome[],
  conversions: readonly Conversion[],
  { project, onChecked }: Settings,
): Plan[] {
  const changed = [...outcomes.values()].filter(({ original, text }) => text !== original);
  const texts = new Map(changed.map(({ name, text }) => [name, text]));
  const [plans, loaded] = project.compile(texts, (program) => {
    const sources = files.flatMap((outcome) => {
      const source = sourceOf(project, program, outcome);
      if (typeof source !== "string") return source;
      outcomes.set(outcome.name, { ...outcome, skipped: source });
      return [];
    });
    const found = checkAll(project, program, sources, conversions).map((source) => planFor(source, conversions));
    return [found, new Set(program.fileNames())] as const;
  });
  tryAll(plans, { project, texts, loaded, onChecked });
  return plans;
}

/** A file with its types, or why it has to be skipped. */
function sourceOf(project: Project, program: Program, { name, text }: Outcome): TypedFile | string {
  const file = program.file(name);
  if (!file) return "the compiler does not load it";
  if (file.text !== text) return "it was changed while the command ran";
  const [error] = program.syntaxErrors(name);
  if (error) return `it does not parse. Line ${lineOf(file, error.position)}: ${error.text}`;
  return { ts: project.ts, file, nodes: nodesIn(file), project, program, checker: program.checker };
}

function planFor(source: CheckedFile, all: readonly Conversion[]): Plan {
  const conversions = new Map(all.flatMap((each) => each.find(source).map((found) => [found, each] as const)));
  const candidates = [...conversions.keys()].filter(isCandidate);
  const harm = candidates.length > 0 && harmOfImport(source);
  const left = new Map<Found, readonly Reason[]>();
  for (const [found, { inspect }] of conversions) {
    const at = found.node;
    const isInDoubt = isCandidate(found) || found.refusals.some(({ id }) => REASONS[id][0] !== "untried");
    // One that inspects the edited program asks there.
    if (isInDoubt && !inspect && valueUsesComponent(source, at)) left.set(found, [{ at, id: "component" }]);
    else if (!isCandidate(found)) left.set(found, found.refusals);
    else if (harm) left.set(found, [{ at, id: "elsewhere", data: { error: harm } }]);
  }
  const tree = { ts: source.ts, file: source.file, nodes: source.nodes };
  return { tree, candidates, conversions, left, notes: new Map(candidates.map((each) => [each, each.notes ?? []])) };
}

function advanced(outcome: Outcome, plan: Plan, { options }: Project, tried: readonly Conversion[]): Outcome {
  const subjects = tried.map(({ subject }) => subject);
  const survivors = survivorsOf(plan);
  const { edits = [], text = outcome.text } = survivors.length ? draftOf(plan.tree, options, survivors) : {};
  const reported = [...plan.left];
  const subjectOf = (found: Found): Subject => plan.conversions.get(found)!.subject;
  const [converted, left] = [{ ...outcome.converted }, { ...outcome.left }];
  for (const each of survivors) converted[subjectOf(each)]++;
  for (const subject of subjects) left[subject] = reported.filter(([each]) => subjectOf(each) === subject).length;

  const told = [...reported, ...survivors.map((each) => [each, plan.notes.get(each)!] as const)];
  const fresh = told.flatMap(([found, reasons]) =>
    reasons.map(({ at, span, ...reason }) => {
      const [kind] = REASONS[reason.id];
      return { ...reason, position: span?.start ?? at.getStart(), subject: subjectOf(found), kind };
    }),
  );
  const kept = outcome.findings.filter(({ subject, kind }) => kind === "unchecked" || !subjects.includes(subject));
  // A likely bug may be in two fakes, one inside the other.
  const distinct = new Map(
    [...kept, ...fresh].map((each) => [[each.position, each.id, each.data?.member].join(), each]),
  );
  const findings = moved([...distinct.values()], (position) => editedPosition(position, edits));
  const runner = outcome.runner ?? survivors[0]?.runner?.name;
  const exportsStubs = outcome.exportsStubs || survivors.some((each) => each.runner?.isExported);
  return { ...outcome, text, runner, exportsStubs, steps: [...outcome.steps, edits], converted, left, findings };
}

/** Whether a cast with no type is left that may get one from what was just converted. */
function mayHaveMore(plan: Plan): boolean {
  const { tree } = plan;
  const { AnyKeyword, NeverKeyword } = tree.ts.SyntaxKind;
  const survivors = survivorsOf(plan);
  const typedByUse = survivors.some((each) => each.typesVariable);
  return tree.nodes.filter(tree.ts.isAsExpression).some((cast) => {
    if (![AnyKeyword, NeverKeyword].includes(cast.type.kind) || survivors.some(({ node }) => node === cast))
      return false;
    const isBeside = ({ node }: Candidate): boolean => statementOf(tree, node) === statementOf(tree, cast);
    return (
      typedByUse ||
      survivors.some((each) => containsPosition(each.node, cast.getStart()) || (each.isUntyped && isBeside(each)))
    );
  });
}

// The planner: finds candidates, tries them, and gives each file's new text and what stays in it. It writes nothing.
import type { Candidate, Finder, Form } from "./candidate";
import { castsIn } from "./casts";
import type { Program, Project } from "../compiler";
import { mayHaveComponents, valueUsesComponent } from "./components";
import { draftOf } from "./draft";
import { type Edit, editedPosition } from "./edits";
import { factoriesIn } from "./factories";
import { exportedIn, harmOfImport } from "./other-files";
import { type Kind, type Reason, REASONS } from "./reasons";
import type { RunnerName } from "./runner-calls";
import { stubsIn } from "./stubs";
import { ancestorsOf, holds, lineOf, nodesIn, type Source, statementOf, type Tree } from "../compiler/syntax";
import { type Plan, survivorsOf, tryAll } from "./trial";

export type Subject = "cast" | "factory" | "stub";

/** A reason with no node. Its positions are in the text of its outcome. */
export interface Finding extends Omit<Reason, "at"> {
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

export interface Search {
  readonly subjects: readonly Subject[];
  readonly find: Finder;
}

const NONE = { cast: 0, factory: 0, stub: 0 };
const CASTS: Search = { subjects: ["cast"], find: (source) => castsIn(source) };
const DEFAULT: Search = {
  subjects: ["cast", "factory"],
  find: (source) => [...castsIn(source), ...factoriesIn(source)],
};
const STUBS: Search = { subjects: ["stub"], find: stubsIn };

const subjectOf = (form: Form): Subject => (form === "factory" || form === "stub" ? form : "cast");

export function unconverted(name: string, text: string): Outcome {
  return { name, original: text, text, steps: [], converted: NONE, left: NONE, findings: [] };
}

/** The edits that change nothing at run time. */
export function convert(outcomes: readonly Outcome[], settings: Settings, only?: Search): Outcome[] {
  return inTurns(outcomes, settings, only ?? DEFAULT, [only ?? CASTS]);
}

/** The runner's stubs in our literals, and the casts that those give a type to. */
export function convertStubs(outcomes: readonly Outcome[], settings: Settings): Outcome[] {
  return inTurns(outcomes, settings, STUBS, [CASTS, STUBS]);
}

/** A conversion may give a type to a cast that had none. Such a file gets another turn, as it would in a second run. */
function inTurns(start: readonly Outcome[], settings: Settings, first: Search, again: Search[]): Outcome[] {
  const outcomes = new Map(start.map((each) => [each.name, each]));
  let open = pass(
    outcomes,
    start.filter(({ skipped }) => !skipped),
    first,
    settings,
  );
  while (open.length) {
    const names = open;
    const next = again.flatMap((search) =>
      pass(
        outcomes,
        names.map((name) => outcomes.get(name)!),
        search,
        settings,
      ),
    );
    open = [...new Set(next)];
  }
  return [...outcomes.values()];
}

/** Brings `outcomes` up to date for some files. Gives the names of those that may have more to convert. */
function pass(outcomes: Map<string, Outcome>, files: Outcome[], search: Search, settings: Settings): string[] {
  const { project, onChecked, onPlanned } = settings;
  const changed = [...outcomes.values()].filter(({ original, text }) => text !== original);
  const texts = new Map(changed.map(({ name, text }) => [name, text]));
  const hasComponents = mayHaveComponents(project);
  const [plans, loaded] = project.compile(texts, (program) => {
    const found = files.flatMap((outcome) => {
      const plan = planFor(project, program, outcome, search.find, hasComponents);
      if (typeof plan !== "string") return plan;
      outcomes.set(outcome.name, { ...outcome, skipped: plan });
      return [];
    });
    return [found, new Set(program.fileNames())] as const;
  });
  tryAll(plans, { project, texts, loaded, hasComponents, onChecked });
  for (const plan of plans) {
    const name = plan.tree.file.fileName;
    outcomes.set(name, advanced(outcomes.get(name)!, plan, project, search.subjects));
    onPlanned?.(plan);
  }
  return plans.filter(mayHaveMore).map(({ tree }) => tree.file.fileName);
}

/** A file's candidates, or why it has to be skipped. */
function planFor(
  project: Project,
  program: Program,
  { name, text }: Outcome,
  find: Finder,
  hasComponents: boolean,
): Plan | string {
  const file = program.file(name);
  if (!file) return "the compiler does not load it";
  if (file.text !== text) return "it was changed while the command ran";
  const [error] = program.syntaxErrors(name);
  if (error) return `it does not parse. Line ${lineOf(file, error.position)}: ${error.text}`;
  const tree = { ts: project.ts, file, nodes: nodesIn(file) };
  const source: Source = { ...tree, project, program, checker: program.checker };
  const candidates = find(source);
  const harm = candidates.some(({ refusals }) => !refusals?.length) && harmOfImport(source);
  const left = new Map<Candidate, readonly Reason[]>();
  for (const candidate of candidates) {
    if (candidate.refusals?.length) left.set(candidate, candidate.refusals);
    else if (hasComponents && candidate.form !== "factory" && valueUsesComponent(source, candidate.node))
      left.set(candidate, [{ at: candidate.node, id: "component" }]);
    else if (harm) left.set(candidate, [{ at: candidate.node, id: "elsewhere", data: { error: harm } }]);
  }
  return { tree, candidates, left, notes: new Map(candidates.map((each) => [each, each.notes ?? []])) };
}

function advanced(outcome: Outcome, plan: Plan, { options }: Project, subjects: readonly Subject[]): Outcome {
  const survivors = survivorsOf(plan);
  const { edits = [], text = outcome.text } = survivors.length ? draftOf(plan.tree, options, survivors) : {};
  const reported = [...plan.left].filter(([{ isQuiet }]) => !isQuiet);
  const [converted, left] = [{ ...outcome.converted }, { ...outcome.left }];
  for (const { form } of survivors) converted[subjectOf(form)]++;
  for (const subject of subjects) left[subject] = reported.filter(([{ form }]) => subjectOf(form) === subject).length;

  const told = [...reported, ...survivors.map((each) => [each, plan.notes.get(each)!] as const)];
  const fresh = told.flatMap(([{ form }, reasons]) =>
    reasons.map(({ at, ...reason }) => {
      const [kind] = REASONS[reason.id];
      return { ...reason, position: at.getStart(), subject: subjectOf(form), kind };
    }),
  );
  const kept = outcome.findings.filter(({ subject, kind }) => kind === "unchecked" || !subjects.includes(subject));
  const findings = moved([...kept, ...fresh], (position) => editedPosition(position, edits));
  const runner = outcome.runner ?? survivors[0]?.runner?.name;
  const exportsStubs =
    outcome.exportsStubs ||
    areExported(
      plan.tree,
      survivors.filter((each) => each.runner),
    );
  return { ...outcome, text, runner, exportsStubs, steps: [...outcome.steps, edits], converted, left, findings };
}

function areExported(tree: Tree, some: readonly Candidate[]): boolean {
  if (!some.length) return false;
  const exported = exportedIn(tree);
  return some.some(({ node }) => ancestorsOf(node).some((each) => exported.has(each)));
}

function mayHaveMore(plan: Plan): boolean {
  const { tree } = plan;
  const survivors = survivorsOf(plan);
  if (survivors.some(({ form, node }) => form === "stub" && /\bas (any|never)\b/.test(node.getText()))) return true;
  const untyped = [...plan.left].filter(([, [reason]]) => reason?.id === "noType");
  return untyped.some(([{ node }]) =>
    survivors.some(
      (each) =>
        each.form !== "factory" &&
        (holds(each.node, node.getStart()) ||
          (each.isUntyped && statementOf(tree, each.node) === statementOf(tree, node))),
    ),
  );
}

// Tries the candidates of all files together on the compiler, in rounds, until the remaining ones cause no errors.
import { blame, type DraftError } from "./blame";
import type { Candidate, Conversion, CandidateOrRefused, Inspection } from "./candidate";
import type { Diagnostic, Program, Project } from "../compiler";
import { type Draft, draftOf } from "./draft";
import { editedPosition, originalPosition } from "./edits";
import { explain } from "./explain";
import { newFilesMayBreak, exportsIn } from "./other-files";
import type { Reason } from "./reasons";
import { nodeAt, type TypedFile, statementOf, type ParsedFile } from "../compiler/syntax";

/** One file's candidates, and what has been found of them so far. */
export interface FilePlan {
  readonly tree: ParsedFile;
  readonly candidates: readonly Candidate[];
  /** The conversion that found each candidate or refusal. */
  readonly conversions: ReadonlyMap<CandidateOrRefused, Conversion>;
  /** The code that is left unconverted, and why. */
  readonly left: Map<CandidateOrRefused, readonly Reason[]>;
  readonly notes: Map<Candidate, readonly Reason[]>;
}

export interface TrialSettings {
  readonly project: Project;
  /** The files that differ from the project's before any candidate is converted. */
  readonly texts: ReadonlyMap<string, string>;
  /** The files that the project loads before any candidate is converted. */
  readonly loaded: ReadonlySet<string>;
  readonly onChecked: (done: number, total: number) => void;
}

interface RoundResult {
  readonly plan: FilePlan;
  readonly draft: Draft;
  readonly draftErrors: DraftError[];
  readonly inspections: Map<Candidate, Inspection>;
}

export function remainingCandidates({ candidates, left }: FilePlan): Candidate[] {
  return candidates.filter((each) => !left.has(each));
}

export function tryAll(plans: readonly FilePlan[], trial: TrialSettings): void {
  const { project, texts } = trial;
  const oldErrors = new Map<FilePlan, Diagnostic[]>();
  for (let open = plans; (open = open.filter((plan) => remainingCandidates(plan).length)).length;) {
    const results = batchesOf(open).flatMap((batch, index) =>
      round(batch, { ...trial, onChecked: (done) => trial.onChecked(index * BATCH + done, open.length) }),
    );
    // Compile the unedited file only if one of its errors may have been there before. Most files have no such error.
    const mayHaveOldErrors = results.filter(
      ({ plan, draftErrors }) => !oldErrors.has(plan) && draftErrors.some(({ isNew }) => !isNew),
    );
    if (mayHaveOldErrors.length)
      project.compile(texts, (program) => {
        for (const { plan } of mayHaveOldErrors) oldErrors.set(plan, errorsIn(plan.tree, project, program));
      });
    open = results.filter((result) => !applyRound(result, oldErrors.get(result.plan) ?? [])).map(({ plan }) => plan);
  }
}

/**
 * The most files that one program checks. It is limited because a program keeps the types of every file that it has
 * checked.
 */
const BATCH = 100;

function batchesOf(plans: readonly FilePlan[]): FilePlan[][] {
  const count = Math.ceil(plans.length / BATCH);
  return Array.from({ length: count }, (_, index) => plans.slice(index * BATCH, (index + 1) * BATCH));
}

function round(plans: readonly FilePlan[], { project, texts, loaded, onChecked }: TrialSettings): RoundResult[] {
  const drafts = plans.map((plan) => draftOf(plan.tree, project.options, remainingCandidates(plan)));
  const edited = drafts.map(({ tree, text }) => [tree.file.fileName, text] as const);
  return project.compile(new Map([...texts, ...edited]), (program) => {
    let mayBreak: boolean | undefined;
    return drafts.map((draft, index) => {
      const { tree, edits, candidates } = draft;
      const problems = errorsIn(tree, project, program);
      const draftErrors = problems.map((each) => toDraftError(draft, each));
      const inspections = new Map<Candidate, Inspection>();
      for (const candidate of candidates) {
        const { inspect } = plans[index].conversions.get(candidate)!;
        if (!inspect) continue;
        const file = program.file(tree.file.fileName)!;
        const source: TypedFile = { ts: tree.ts, file, nodes: [], project, program, checker: program.checker };
        const literals = candidate.literals.map((each) => nodeAt(file, editedPosition(each.getStart(), edits)));
        const inspection = inspect(source, candidate, literals);
        if (inspection.files.some((name) => !loaded.has(name)) && (mayBreak ??= newFilesMayBreak(source, loaded)))
          inspection.refusals.push({ at: candidate.node, id: "bringsErrors", data: { module: candidate.typeName } });
        inspections.set(candidate, inspection);
      }
      onChecked(index + 1, drafts.length);
      return { plan: plans[index], draft, draftErrors, inspections };
    });
  });
}

function errorsIn(tree: ParsedFile, { options }: Project, program: Program): Diagnostic[] {
  const name = tree.file.fileName;
  const hasDeclarations = (options.declaration || options.composite) && exportsIn(tree).length;
  return [
    ...program.syntaxErrors(name),
    ...program.typeErrors(name),
    ...(hasDeclarations ? program.declarationErrors(name) : []),
  ];
}

function toDraftError({ tree, edits, candidates }: Draft, problem: Diagnostic): DraftError {
  const { position, intoEdit } = originalPosition(problem.position, edits);
  const isNew = intoEdit > 0 || candidates.some((each) => isOnMembers(tree, each, position, problem.code));
  return { ...problem, position, isNew };
}

/** The compiler's errors for a value that does not fit a type. */
const ASSIGNABILITY_ERRORS = [2322, 2345, 2353, 2559, 2561, 2739, 2740, 2741, 2820];

/** Whether this is an assignability error on a part of the literal that had no type to fit before the edit. */
function isOnMembers({ ts, file }: ParsedFile, { node, literals }: Candidate, position: number, code: number): boolean {
  if (position < node.pos || position >= node.end || !ASSIGNABILITY_ERRORS.includes(code)) return false;
  const isPart = [ts.isPropertyAssignment, ts.isObjectLiteralExpression, ts.isArrayLiteralExpression];
  let part = nodeAt(file, position);
  if (literals.includes(part)) return position > node.getStart() || code !== 2345;
  do part = part.parent;
  while (!literals.includes(part) && isPart.some((is) => is(part)));
  return literals.includes(part);
}

/** Rejects each candidate that caused an error. Returns true if the rest need no further round. */
function applyRound({ plan, draft, draftErrors, inspections }: RoundResult, old: readonly Diagnostic[]): boolean {
  const isOld = (draftError: DraftError): boolean => old.some((each) => isSame(draft.tree, each, draftError));
  const refused = [...inspections].flatMap(([each, { refusals }]) => (refusals.length ? each : []));
  const { rejected, dropped, isFinal } = blame(
    draft,
    refused,
    draftErrors.filter((each) => each.isNew || !isOld(each)),
  );
  for (const [each, { notes }] of inspections) plan.notes.set(each, notes);
  for (const [candidate, against] of rejected)
    plan.left.set(
      candidate,
      explain(draft, plan.conversions.get(candidate)!, candidate, against, inspections.get(candidate)?.refusals ?? []),
    );
  for (const candidate of dropped) plan.left.set(candidate, [{ at: candidate.node, id: "withinRefused" }]);
  return isFinal;
}

/** The "is never read" errors, for one name and for a whole import. */
const UNUSED = [6133, 6192];

function isSame(tree: ParsedFile, a: Diagnostic, b: Diagnostic): boolean {
  if (a.code === b.code && a.position === b.position) return true;
  // The position of these errors depends on what else the import contains.
  if (!UNUSED.includes(a.code) || !UNUSED.includes(b.code)) return false;
  const [first, second] = [a, b].map(({ position }) => statementOf(tree, nodeAt(tree.file, position)));
  return first === second && tree.ts.isImportDeclaration(first) && (a.text === b.text || a.code !== b.code);
}

// All of a file's candidates are tried at once, so each new error has to be traced to the candidate that caused it.
import type ts from "typescript";
import type { Candidate } from "./candidate";
import type { Diagnostic } from "../compiler";
import type { Draft } from "./draft";
import { ancestorsOf, containsPosition, nodeAt, statementOf, type ParsedFile } from "../compiler/syntax";

/** A compile error in a draft, with its position mapped back to the unedited file. */
export interface DraftError extends Diagnostic {
  /** Whether it is certainly caused by the edits. */
  readonly isNew: boolean;
}

export interface Blame {
  readonly rejected: Map<Candidate, DraftError[]>;
  /** The candidates that cannot be converted because an enclosing one was rejected. */
  readonly dropped: Candidate[];
  /** Whether the remaining candidates can be accepted without another round. */
  readonly isFinal: boolean;
}

/** @param refused The candidates that are already known to be rejected. */
export function blame(draft: Draft, refused: readonly Candidate[], draftErrors: readonly DraftError[]): Blame {
  const { tree, candidates } = draft;
  const rejected = new Map(refused.map((each): [Candidate, DraftError[]] => [each, []]));
  const reject = (candidate: Candidate, draftError: DraftError): unknown =>
    rejected.set(candidate, [...(rejected.get(candidate) ?? []), draftError]);
  const unattributed: DraftError[] = [];
  for (const draftError of draftErrors) {
    const holder = candidateContaining(draft, draftError);
    if (holder) reject(holder, draftError);
    else unattributed.push(draftError);
  }
  // An unattributed error may just be a consequence of a rejected candidate, so it waits for the next round. An error
  // at the import is the exception. If the import fails, reject every candidate.
  const lasting = rejected.size ? unattributed.filter((each) => isAtImport(draft, each)) : unattributed;
  for (const draftError of lasting) for (const suspect of suspectsFor(draft, draftError)) reject(suspect, draftError);

  const isDropped = ({ enclosing }: Candidate): boolean =>
    !!enclosing && (rejected.has(enclosing) || isDropped(enclosing));
  const dropped = candidates.filter((each) => !rejected.has(each) && isDropped(each));
  const rest = candidates.filter((each) => !rejected.has(each));
  const isFinal =
    !unattributed.length && ![...rejected.keys()].some((each) => rest.some((other) => dependsOn(tree, other, each)));
  return { rejected, dropped, isFinal };
}

export function isAtImport({ imports }: Draft, { position }: DraftError): boolean {
  return imports.some(({ start }) => start === position);
}

/** The innermost candidate that contains the error, in its own code or in the text that its edit appends. */
function candidateContaining(draft: Draft, draftError: DraftError): Candidate | undefined {
  const { position, isNew } = draftError;
  if (isNew && isAtImport(draft, draftError)) return undefined;
  const holders = draft.candidates.filter(
    ({ node, changes }) =>
      containsPosition(node, position) || (isNew && changes.some(({ start }) => start === position)),
  );
  return holders.sort((a, b) => a.node.end - a.node.pos - (b.node.end - b.node.pos))[0];
}

/**
 * Whether rejecting `failed` may change the result for `candidate`. An untyped candidate takes its type from its
 * context, and the compiler reports only the first wrong argument of a call.
 */
function dependsOn(tree: ParsedFile, candidate: Candidate, failed: Candidate): boolean {
  if (!candidate.isUntyped) return false;
  const isBeside = statementOf(tree, candidate.node) === statementOf(tree, failed.node);
  return (
    containsPosition(failed.node, candidate.node.getStart()) ||
    (failed.isUntyped && (isBeside || !failed.isSelfContained))
  );
}

/**
 * The candidates to blame for an error that is outside all of them: those in the smallest enclosing node that has any.
 */
function suspectsFor(draft: Draft, draftError: DraftError): readonly Candidate[] {
  const { tree, candidates } = draft;
  if (isAtImport(draft, draftError)) return candidates;
  const at = nodeAt(tree.file, draftError.position);
  const statement = statementOf(tree, at);
  let root = tree.ts.isPropertyAccessExpression(at.parent) ? at.parent : at;
  while (tree.ts.isPropertyAccessExpression(root)) root = root.expression;
  // For an error in `repo.find.mockClear()`, blame the nearest value assigned to `repo`.
  const named = candidates.filter(({ isSelfContained, node }) => {
    const { name, left = name } = node.parent as { name?: ts.Node; left?: ts.Node };
    return !isSelfContained && root !== at && left?.getText() === root.getText();
  });
  const scope = ancestorsOf(at).find((each) => named.some(({ node }) => containsPosition(each, node.getStart())));
  if (scope) return named.filter(({ node }) => containsPosition(scope, node.getStart()));
  for (const node of [at, ...ancestorsOf(at)]) {
    const isNear = statement.pos <= node.pos && node.end <= statement.end;
    const suspects = candidates.filter(
      (each) => (isNear || !each.isSelfContained) && containsPosition(node, each.node.getStart()),
    );
    if (suspects.length) return suspects;
  }
  return candidates;
}

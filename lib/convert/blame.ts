// All of a file's candidates are tried at once, so each new error has to be traced to its own.
import type ts from "typescript";
import type { Candidate } from "./candidate";
import type { Diagnostic } from "../compiler";
import type { Draft } from "./draft";
import { ancestorsOf, containsPosition, nodeAt, statementOf, type ParsedFile } from "../compiler/syntax";

/** An error of a draft, at its position in the file as it is. */
export interface DraftError extends Diagnostic {
  /** Whether it cannot have been there before. */
  readonly isNew: boolean;
}

export interface Blame {
  readonly rejected: Map<Candidate, DraftError[]>;
  /** Those that have no place without a guilty one. */
  readonly dropped: Candidate[];
  /** Whether the others need no new trial. */
  readonly isFinal: boolean;
}

/** @param refused Those that are known to be guilty. */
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
  // An error elsewhere may only follow from one of those. But if the import fails, reject every candidate.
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

/** The innermost candidate that has an error in its code, or in the text that is added at its end. */
function candidateContaining(draft: Draft, draftError: DraftError): Candidate | undefined {
  const { position, isNew } = draftError;
  if (isNew && isAtImport(draft, draftError)) return undefined;
  const holders = draft.candidates.filter(
    ({ node, changes }) =>
      containsPosition(node, position) || (isNew && changes.some(({ start }) => start === position)),
  );
  return holders.sort((a, b) => a.node.end - a.node.pos - (b.node.end - b.node.pos))[0];
}

/** What has no type of its own takes it from its place, and the compiler stops at a call's first wrong argument. */
function dependsOn(tree: ParsedFile, candidate: Candidate, failed: Candidate): boolean {
  if (!candidate.isUntyped) return false;
  const isBeside = statementOf(tree, candidate.node) === statementOf(tree, failed.node);
  return (
    containsPosition(failed.node, candidate.node.getStart()) ||
    (failed.isUntyped && (isBeside || !failed.isSelfContained))
  );
}

/** Those to blame for an error outside them all: the ones in the smallest node around it that has any. */
function suspectsFor(draft: Draft, draftError: DraftError): readonly Candidate[] {
  const { tree, candidates } = draft;
  if (isAtImport(draft, draftError)) return candidates;
  const at = nodeAt(tree.file, draftError.position);
  const statement = statementOf(tree, at);
  let root = tree.ts.isPropertyAccessExpression(at.parent) ? at.parent : at;
  while (tree.ts.isPropertyAccessExpression(root)) root = root.expression;
  // In `repo.find.mockClear()`, it is the nearest value that `repo` was given.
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

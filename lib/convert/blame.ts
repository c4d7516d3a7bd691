// All of a file's candidates are tried at once, so each new error has to be traced to its own.
import type ts from "typescript";
import type { Candidate } from "./candidate";
import type { Diagnostic } from "../compiler";
import type { Draft } from "./draft";
import { ancestorsOf, containsPosition, nodeAt, statementOf, type ParsedFile } from "../compiler/syntax";

/** An error of a draft, at its position in the file as it is. */
export interface Objection extends Diagnostic {
  /** Whether it cannot have been there before. */
  readonly isNew: boolean;
}

export interface Blame {
  readonly guilty: Map<Candidate, Objection[]>;
  /** Those that have no place without a guilty one. */
  readonly dropped: Candidate[];
  /** Whether the others need no new trial. */
  readonly isFinal: boolean;
}

/** @param refused Those that are known to be guilty. */
export function blame(draft: Draft, refused: readonly Candidate[], objections: readonly Objection[]): Blame {
  const { tree, candidates } = draft;
  const guilty = new Map(refused.map((each): [Candidate, Objection[]] => [each, []]));
  const accuse = (candidate: Candidate, objection: Objection): unknown =>
    guilty.set(candidate, [...(guilty.get(candidate) ?? []), objection]);
  const strays: Objection[] = [];
  for (const objection of objections) {
    const holder = holderOf(draft, objection);
    if (holder) accuse(holder, objection);
    else strays.push(objection);
  }
  // An error elsewhere may only follow from one of those. But if the import fails, reject every candidate.
  const lasting = guilty.size ? strays.filter((each) => isAtImport(draft, each)) : strays;
  for (const objection of lasting) for (const suspect of suspectsFor(draft, objection)) accuse(suspect, objection);

  const isDropped = ({ within }: Candidate): boolean => !!within && (guilty.has(within) || isDropped(within));
  const dropped = candidates.filter((each) => !guilty.has(each) && isDropped(each));
  const rest = candidates.filter((each) => !guilty.has(each));
  const isFinal =
    !strays.length && ![...guilty.keys()].some((each) => rest.some((other) => dependsOn(tree, other, each)));
  return { guilty, dropped, isFinal };
}

export function isAtImport({ imports }: Draft, { position }: Objection): boolean {
  return imports.some(({ start }) => start === position);
}

/** The innermost candidate that has an error in its code, or in the text that is added at its end. */
function holderOf(draft: Draft, objection: Objection): Candidate | undefined {
  const { position, isNew } = objection;
  if (isNew && isAtImport(draft, objection)) return undefined;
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
    containsPosition(failed.node, candidate.node.getStart()) || (failed.isUntyped && (isBeside || !failed.isLocal))
  );
}

/** Those to blame for an error outside them all: the ones in the smallest node around it that has any. */
function suspectsFor(draft: Draft, objection: Objection): readonly Candidate[] {
  const { tree, candidates } = draft;
  if (isAtImport(draft, objection)) return candidates;
  const at = nodeAt(tree.file, objection.position);
  const statement = statementOf(tree, at);
  let root = tree.ts.isPropertyAccessExpression(at.parent) ? at.parent : at;
  while (tree.ts.isPropertyAccessExpression(root)) root = root.expression;
  // In `repo.find.mockClear()`, it is the nearest value that `repo` was given.
  const named = candidates.filter(({ isLocal, node }) => {
    const { name, left = name } = node.parent as { name?: ts.Node; left?: ts.Node };
    return !isLocal && root !== at && left?.getText() === root.getText();
  });
  const scope = ancestorsOf(at).find((each) => named.some(({ node }) => containsPosition(each, node.getStart())));
  if (scope) return named.filter(({ node }) => containsPosition(scope, node.getStart()));
  for (const node of [at, ...ancestorsOf(at)]) {
    const isNear = statement.pos <= node.pos && node.end <= statement.end;
    const suspects = candidates.filter(
      (each) => (isNear || !each.isLocal) && containsPosition(node, each.node.getStart()),
    );
    if (suspects.length) return suspects;
  }
  return candidates;
}

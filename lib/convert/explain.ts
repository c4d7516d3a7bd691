// Says why a candidate is left unconverted after its trial failed.
import { containsPosition, lineOf } from "../compiler/syntax";
import { isAtImport, type DraftError } from "./blame";
import type { Candidate, Conversion } from "./candidate";
import type { Draft } from "./draft";
import { summariseError, type Reason, REASONS } from "./reasons";

/** @param known The reasons already found, apart from the compiler's errors. */
export function explain(
  draft: Draft,
  conversion: Conversion,
  candidate: Candidate,
  draftErrors: DraftError[],
  known: Reason[],
): Reason[] {
  const { node, typeName: type, possibleCauses } = candidate;
  if (known[0]?.id === "component") return known;
  const noImport = draftErrors.find(
    (each) => isAtImport(draft, each) && (each.isNew || !containsPosition(node, each.position)),
  );
  if (noImport) return [{ at: node, id: "noImport", data: { error: summariseError(noImport.text) } }];
  const bugs = possibleCauses.filter(({ id }) => REASONS[id][0] !== "untried");
  if (bugs.length || known.length) return bugs.length ? bugs : known;

  const isInside = ({ position }: DraftError): boolean => containsPosition(node, position) || position === node.end;
  const outside = draftErrors
    .filter((each) => !isInside(each))
    .map(({ position, text }): Reason => {
      const data = { type, line: String(lineOf(draft.tree.file, position)), error: summariseError(text) };
      return { at: node, id: conversion.breaks ?? "breaksLine", data, elsewhere: position };
    });
  const reasons = [...conversion.explain(draft.tree, candidate, draftErrors.filter(isInside), draftErrors), ...outside];
  return reasons.filter((reason, index) => reasons.findIndex(({ at }) => at === reason.at) === index);
}

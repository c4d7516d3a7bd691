// One file as it would be with some of its candidates converted.
import type { Candidate, Change } from "./candidate";
import type { CompilerOptions } from "../compiler";
import { applied, type Edit } from "./edits";
import { importsFor } from "./imports";
import { orphansOf } from "./imports/lines";
import type { ParsedFile } from "../compiler/syntax";

export interface Draft {
  readonly tree: ParsedFile;
  readonly candidates: readonly Candidate[];
  /** Those of `edits` that bring in testquad. */
  readonly imports: readonly Edit[];
  readonly edits: readonly Edit[];
  readonly text: string;
  /** How a candidate's change is spelt in this file. */
  readonly spell: (change: Change) => Edit;
}

export function draftOf(tree: ParsedFile, options: CompilerOptions, candidates: readonly Candidate[]): Draft {
  const changes = candidates.flatMap((each) => each.changes);
  const runners = candidates.flatMap(({ runner }) => runner ?? []);
  const calls = changes.filter(({ ours }) => ours && ours !== "MockExports");
  const { names, edits: imports } = importsFor(tree, options, {
    names: [...new Set(changes.flatMap(({ ours }) => ours ?? []))].sort((a, b) => a.localeCompare(b, "en")),
    entry: runners[0] && `testquad/${runners[0].name}`,
    firstUse: calls.reduce((first, { start }) => Math.min(first, start), Infinity),
  });
  const spell = ({ start, end, text, ours, after = "" }: Change): Edit => ({
    start,
    end,
    text: text + (ours ? names.get(ours)! : "") + after,
  });
  const orphans = runners.length ? orphansOf(tree, new Set(runners.map(({ variable }) => variable)), changes) : [];
  const edits = [...imports.map((edit) => clearOf(edit, orphans)), ...orphans, ...changes.map(spell)];
  return { tree, candidates, imports, edits, spell, text: applied(tree.file.text, edits) };
}

/** A line that was to follow one which goes takes its place. */
function clearOf(edit: Edit, removals: readonly Edit[]): Edit {
  const around = removals.find(({ start, end }) => start < edit.start && edit.start < end);
  if (!around) return edit;
  return { start: around.start, end: around.start, text: edit.text.replace(/^(\r?\n)([^]*)/, "$2$1") };
}

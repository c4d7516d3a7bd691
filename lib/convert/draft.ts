// One file as it would be with some of its candidates converted.
import type { Candidate, CandidateEdit } from "./candidate";
import type { CompilerOptions } from "../compiler";
import { applyEdits, type Edit } from "./edits";
import { importsFor } from "./imports";
import { unusedImportEdits } from "./imports/lines";
import type { ParsedFile } from "../compiler/syntax";

export interface Draft {
  readonly tree: ParsedFile;
  readonly candidates: readonly Candidate[];
  /** The edits that import testquad. They are in `edits` too. */
  readonly imports: readonly Edit[];
  readonly edits: readonly Edit[];
  readonly text: string;
  /** Turns a candidate's edit into plain text, using this file's local names. */
  readonly toEdit: (change: CandidateEdit) => Edit;
}

export function draftOf(tree: ParsedFile, options: CompilerOptions, candidates: readonly Candidate[]): Draft {
  const changes = candidates.flatMap((each) => each.changes);
  const runners = candidates.flatMap(({ runner }) => runner ?? []);
  const calls = changes.filter(({ exportName }) => exportName && exportName !== "MockExports");
  const { names, edits: imports } = importsFor(tree, options, {
    names: [...new Set(changes.flatMap(({ exportName }) => exportName ?? []))].sort((a, b) => a.localeCompare(b, "en")),
    entry: runners[0] && `testquad/${runners[0].name}`,
    firstUse: calls.reduce((first, { start }) => Math.min(first, start), Infinity),
  });
  const toEdit = ({ start, end, text, exportName, after = "" }: CandidateEdit): Edit => ({
    start,
    end,
    text: text + (exportName ? names.get(exportName)! : "") + after,
  });
  const unusedImports = runners.length
    ? unusedImportEdits(tree, new Set(runners.map(({ variable }) => variable)), changes)
    : [];
  const edits = [
    ...imports.map((edit) => outsideRemovals(edit, unusedImports)),
    ...unusedImports,
    ...changes.map(toEdit),
  ];
  return { tree, candidates, imports, edits, toEdit, text: applyEdits(tree.file.text, edits) };
}

/** If an import would be inserted inside a line that is being removed, this moves it to where that line started. */
function outsideRemovals(edit: Edit, removals: readonly Edit[]): Edit {
  const around = removals.find(({ start, end }) => start < edit.start && edit.start < end);
  if (!around) return edit;
  return { start: around.start, end: around.start, text: edit.text.replace(/^(\r?\n)([^]*)/, "$2$1") };
}

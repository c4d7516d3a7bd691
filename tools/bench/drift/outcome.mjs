// What the two runs say about one change.
const compare = (a, b) => a.line - b.line || a.column - b.column;
const endOf = (finding) => ({ line: finding.endLine, column: finding.endColumn });
const isWithin = (place, from, to) => compare(from, place) <= 0 && compare(place, to) < 0;

/** The line and column of an offset, once these changes are made. */
function placeOf(source, offset, changes) {
  const { line, character } = source.getLineAndCharacterOfPosition(offset);
  const earlier = changes.filter(
    (each) => each.source === source && each.start >= offset - character && each.end <= offset,
  );
  const shift = earlier.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);
  return { line: line + 1, column: character + shift + 1 };
}

export function outcome(change, changes, before, after) {
  const { source } = change;
  // A member's value is reported at the member.
  const at = change.at.parent.initializer === change.at && change.at.parent.name ? change.at.parent : change.at;
  const inFile = (run) => run.filter((finding) => finding.file === source.fileName);
  const staleIn = (run, made) =>
    inFile(run)
      .filter(({ rule }) => rule !== "unchecked" && rule !== "wrong-nullish")
      .filter((finding) => isWithin(finding, placeOf(source, at.getStart(), made), placeOf(source, at.end, made)));
  const old = staleIn(before, []);
  const place = placeOf(source, change.at.getStart(), []);
  return {
    ...change,
    line: place.line,
    wasStale: old.length > 0,
    reported: staleIn(after, changes).length > 0,
    unchecked: inFile(before).find((each) => each.rule === "unchecked" && isWithin(place, each, endOf(each))),
  };
}

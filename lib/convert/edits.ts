// Applies edits to a text, and maps positions across them.

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function sorted(edits: readonly Edit[]): Edit[] {
  return [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, done] = ["", 0];
  for (const { start, end, text: replacement } of sorted(edits)) {
    result += text.slice(done, start) + replacement;
    done = end;
  }
  return result + text.slice(done);
}

/**
 * Maps a position in the edited text back to the original. A position inside an edit maps to the edit's start, plus an
 * offset.
 */
export function originalPosition(position: number, edits: readonly Edit[]): { position: number; intoEdit: number } {
  for (const { start, end, text } of sorted(edits)) {
    if (position < start + text.length)
      return { position: Math.min(position, start), intoEdit: Math.max(0, position - start) };
    position -= text.length - (end - start);
  }
  return { position, intoEdit: 0 };
}

/** Maps the position of an unchanged character to the edited text. */
export function editedPosition(position: number, edits: readonly Edit[]): number {
  return edits.reduce(
    (at, { start, end, text }) => (end <= position ? at + text.length - (end - start) : at),
    position,
  );
}

/** The one edit that turns a text into another. */
export function difference(before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length);
  let [start, tail] = [0, 0];
  while (start < shortest && before[start] === after[start]) start++;
  while (tail < shortest - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

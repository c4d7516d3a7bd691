// Makes a user's text safe for a terminal, and makes it fit.

/** Escapes control characters, so that a user's text cannot move the cursor or start a new line. */
export function sanitize(text: string): string {
  return text
    .replace(/[\t\n]/g, " ")
    .replace(
      /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu,
      (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
}

const TWO_COLUMNS = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/u;

export function widthOf(text: string): number {
  return [...text].reduce((sum, each) => sum + (TWO_COLUMNS.test(each) ? 2 : 1), 0);
}

/** The longest prefix that fits the width. */
export function truncate(text: string, width: number): string {
  let room = width;
  return [...text].filter((each) => (room -= widthOf(each)) >= 0).join("");
}

const INDENT = "    ";

/** A word is broken only if it is longer than a line. */
export function wrapped(text: string, width: number): string[] {
  const room = Math.max(width - INDENT.length, 20);
  const lines = [""];
  for (let rest of sanitize(text).match(/\s*\S+/g) ?? [])
    while (rest) {
      const [line, word] = [lines.at(-1)!, truncate(rest, room)];
      if (line && widthOf(line + word) > width) lines.push(INDENT + word.trimStart());
      else lines[lines.length - 1] += word;
      rest = rest.slice(word.length);
    }
  return lines;
}

/** The closest of `names` to `name`, if any is close enough. */
export function nearestTo(name: string, names: readonly string[]): string | undefined {
  const scored = [...new Set(names)]
    .sort()
    .map((each) => ({ each, distance: distance(name.toLowerCase(), each.toLowerCase()) }));
  const near = scored.filter(({ each, distance }) => distance <= Math.max(name.length, each.length) / 3);
  return near.sort((a, b) => a.distance - b.distance)[0]?.each;
}

/** How many letters have to be added, dropped, changed or swapped. */
function distance(a: string, b: string): number {
  let [before, last] = [[] as number[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], before[j - 2] + 1);
    }
    [before, last] = [last, row];
  }
  return last[b.length];
}

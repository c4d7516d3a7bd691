import bench from "./styles.cjs";

export function table(title, head, rows) {
  console.log(
    ["", title, "", ...[head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`)].join("\n"),
  );
}

/** Measures each subject in turn, round after round, so that a slow spell falls on them all. */
export function inRounds(count, subjects, measure) {
  const samples = Object.fromEntries(subjects.map((subject) => [subject, []]));
  for (let round = 0; round < count; round++) for (const subject of subjects) samples[subject].push(measure(subject));
  return samples;
}

const short = (value) => (value >= 100 ? value.toFixed(0) : value >= 10 ? value.toFixed(1) : value.toFixed(2));

/** The median, and the quartiles around it. */
export function spread(values, unit = "") {
  const sorted = values.toSorted((a, b) => a - b);
  const quarter = sorted.length >> 2;
  return `${short(bench.median(values))}${unit} (${short(sorted[quarter])}–${short(sorted.at(-1 - quarter))})`;
}

/** Each round's time over that of the same round. */
export function ratio(values, base) {
  return spread(
    values.map((value, round) => value / base[round]),
    "×",
  );
}

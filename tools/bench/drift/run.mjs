// npm run bench -- drift <project>: makes some of its fakes stale in a copy, and counts those that `check` reports.
// SEED and SIZE choose the sample, CLI names another build's cli.cjs, and MISSES=1 lists what was not reported.
import { realpathSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { table } from "../report.mjs";
import { findFakes } from "./fakes.mjs";
import { outcome } from "./outcome.mjs";
import { applyChanges, check, copyProject } from "./project.mjs";
import { sample } from "./sample.mjs";
import { descendants, Variables } from "./syntax.mjs";

function share(outcomes) {
  const { length } = outcomes.filter(({ reported }) => reported);
  return outcomes.length ? `${((100 * length) / outcomes.length).toFixed(1)}% (${length} of ${outcomes.length})` : "–";
}

const shares = (outcomes) => [share(outcomes), share(outcomes.filter(({ unchecked }) => !unchecked))];

const brief = (code) => code.replace(/\s+/g, " ").slice(0, 40);

function printMiss(folder, { source, line, idiom, kind, start, end, text, unchecked }) {
  const edit = `${kind}: ${brief(source.text.slice(start, end))} → ${brief(text) || "nothing"}`;
  const state = unchecked ? `unchecked: ${unchecked.message}` : "in no unchecked span";
  console.log(`\n${relative(folder, source.fileName)}:${line} | ${idiom} | ${edit} | ${state}`);
  console.log(`  ${source.text.slice(source.getLineStarts()[line - 1], source.getLineStarts()[line]).trim()}`);
}

export function drift(project) {
  const { CLI, INIT_CWD = ".", MISSES, SEED = "1", SIZE = "240" } = process.env;
  if (!project) throw new Error("Name the project's folder: npm run bench -- drift <project>.");
  if (!/^[1-9]\d*$/.test(SIZE)) throw new Error(`SIZE is a number of fakes, such as 240, and not "${SIZE}".`);
  const cli = realpathSync(CLI ? resolve(INIT_CWD, CLI) : join(import.meta.dirname, "../../../dist/cli.cjs"));
  const { folder, sources } = copyProject(realpathSync(resolve(INIT_CWD, project)));
  const nodes = sources.flatMap((source) => descendants(source));
  const variables = new Variables(nodes);
  const fakes = findFakes(nodes, variables);
  if (fakes.length === 0) throw new Error(`There are no fakes in ${project}.`);
  const changes = sample(fakes, variables, SEED, Number(SIZE));

  const before = check(cli, folder);
  applyChanges(changes);
  const after = check(cli, folder);
  // A change to a fake that is already reported may just as well mend it.
  const outcomes = changes.map((change) => outcome(change, changes, before, after)).filter(({ wasStale }) => !wasStale);

  const [overall, checked] = shares(outcomes);
  console.log(`${outcomes.length} of ${fakes.length} fakes in ${sources.length} files made stale, with seed ${SEED}`);
  console.log(`Reported: ${overall}\nReported, of those in no unchecked span: ${checked}`);
  const having = (items, key, value) => items.filter((item) => item[key] === value);
  const idioms = [...new Set(fakes.map(({ idiom }) => idiom))];
  table(
    "By idiom",
    ["idiom", "fakes", "reported", "in no unchecked span"],
    idioms.map((idiom) => [idiom, having(fakes, "idiom", idiom).length, ...shares(having(outcomes, "idiom", idiom))]),
  );
  table(
    "By change",
    ["change", "reported", "in no unchecked span"],
    ["rename", "value", "promise"].map((kind) => [kind, ...shares(having(outcomes, "kind", kind))]),
  );
  if (MISSES !== "1") return;
  const inOrder = sources.flatMap((source) => having(outcomes, "source", source).sort((a, b) => a.start - b.start));
  for (const miss of having(inOrder, "reported", false)) printMiss(folder, miss);
}

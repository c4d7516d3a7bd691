// The report as GitHub Actions' annotations.
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { BASELINE_FILE } from "../../check/baseline";
import { isWithin, withForwardSlashes, realPath } from "../paths";
import { sanitize } from "../terminal-text";
import { baselineNote, type CheckReport, summaryOf } from "./report";

export function annotations(report: CheckReport, isStrict: boolean): string {
  // GitHub needs paths relative to the repository's root, whichever folder the step runs in.
  const { GITHUB_WORKSPACE: given } = process.env;
  const workspace = realPath(given && existsSync(given) && isWithin(realPath(given), realPath(".")) ? given : ".");
  const pathOf = (file: string): string => withForwardSlashes(relative(workspace, resolve(file)));
  const errors = report.findings.map(({ rule, message, file, line, column, endLine, endColumn }) => {
    // GitHub accepts columns only within one line, and its end column is inclusive.
    const columns = line === endLine ? { col: column, endColumn: endColumn - 1 } : {};
    return command("error", { file: pathOf(file), line, endLine, ...columns, title: `testquad: ${rule}` }, message);
  });
  const skips = report.skipped.map(({ file, reason }) =>
    command("error", { file: pathOf(file), title: "testquad: skipped" }, `This file was skipped: ${reason}`),
  );
  const note = baselineNote(report);
  const notes = note ? [command("notice", { file: pathOf(BASELINE_FILE), title: "testquad" }, note)] : [];
  return [...errors, ...skips, ...notes, summaryOf(report, isStrict)].join("\n");
}

function command(name: string, properties: Record<string, string | number>, message: string): string {
  const pairs = Object.entries(properties).map(([key, value]) => `${key}=${escaped(String(value), /[%:,]/g)}`);
  return `::${name} ${pairs.join(",")}::${escaped(message, /%/g)}`;
}

function escaped(text: string, special: RegExp): string {
  return sanitize(text).replace(special, encodeURIComponent);
}

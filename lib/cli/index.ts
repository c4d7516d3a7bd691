// The package's `bin`.
import { setFlagsFromString } from "node:v8";
import { type ConvertArguments, type CheckArguments, HELP, parse } from "./arguments";
import { check } from "./check";
import { annotations } from "./check/github";
import { print as printFindings } from "./check/report";
import { convert } from "./convert";
import type { Terminal } from "./print-findings";
import * as progress from "./progress";
import { asJson, print, type ConvertReport } from "./report";
import { UserError } from "./user-error";
import { sanitize } from "./terminal-text";
import { RolledBackError } from "./undo";

async function main(): Promise<void> {
  let args: ReturnType<typeof parse>;
  try {
    args = parse(process.argv.slice(2));
  } catch (error) {
    return fail(error, process.argv.includes("check") ? "" : "No file was changed.");
  }
  if (args === "help") return printLine(HELP.trimEnd());
  if (args === "version") return printLine((require("testquad/package.json") as { version: string }).version);
  return args.command === "check" ? runCheck(args).catch((error) => fail(error, "")) : runConvert(args);
}

async function runCheck(args: CheckArguments): Promise<void> {
  const { report, exitCode } = await check(args).finally(progress.finish);
  if (args.format === "json") printLine(JSON.stringify(report, undefined, 2));
  else if (args.format === "github") printLine(annotations(report, args.strict));
  else printLine(printFindings(report, terminal(), args.strict));
  process.exitCode = exitCode;
}

async function runConvert(args: ConvertArguments): Promise<void> {
  // Each trial leaves its types as garbage, and V8 would let the heap grow fourfold before collecting them.
  setFlagsFromString("--heap-growing-percent=30");
  let report: ConvertReport;
  try {
    report = await convert(args).finally(progress.finish);
  } catch (error) {
    return error instanceof RolledBackError ? fail(error.cause, error.message) : fail(error, "No file was changed.");
  }
  printLine(args.json ? JSON.stringify(asJson(report), undefined, 2) : print(report, terminal()));
}

function terminal(): Terminal {
  const { isTTY, columns } = process.stdout;
  return {
    width: (isTTY && columns) || 120,
    hasColour: isTTY && !process.env.NO_COLOR && process.stdout.hasColors(),
  };
}

function printLine(text: string): void {
  process.stdout.write(`${text}\n`);
}

function fail(error: unknown, stateOfFiles: string): void {
  const message = error instanceof UserError ? error.message : `This is a bug in testquad.\n${(error as Error).stack}`;
  const lines = message.split(/\r?\n/).map(sanitize);
  process.stderr.write(`testquad: ${lines.join("\n")}\n${stateOfFiles && `${stateOfFiles}\n`}`);
  process.exitCode = 2;
}

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

void main();

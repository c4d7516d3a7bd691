// The package's `bin`.
import { setFlagsFromString } from "node:v8";
import { HELP, parse } from "./arguments";
import { convert } from "./convert";
import * as progress from "./progress";
import { print } from "./report";
import { Stop } from "./stop";

async function main(): Promise<string> {
  const args = parse(process.argv.slice(2));
  if (args === "help") return HELP.trimEnd();
  if (args === "version") return (require("testquad/package.json") as { version: string }).version;
  const report = await convert(args).finally(progress.finish);
  return args.json ? JSON.stringify(report, undefined, 2) : print(report);
}

// Each trial leaves all its types behind, and V8 would let the heap grow fourfold before it collected them.
setFlagsFromString("--heap-growing-percent=30");
// A reader such as `head` may leave early.
process.stdout.on("error", () => {});

main().then(
  (output) => process.stdout.write(`${output}\n`),
  (error: Error) => {
    const message = error instanceof Stop ? error.message : `This is a fault in testquad.\n${error.stack}`;
    process.stderr.write(`testquad: ${message}\nNo file was changed.\n`);
    process.exitCode = 2;
  },
);

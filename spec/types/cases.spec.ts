import { execFile } from "node:child_process";
import { join } from "node:path";

/** With the fastest compiler. The consumers check the same cases with each of the others. */
function tsc(flags) {
  return new Promise((resolve) => {
    const args = [join(__dirname, "../../node_modules/typescript-7/bin/tsc"), "--project", __dirname, ...flags];
    execFile(process.execPath, args, (error, output) => resolve({ failed: error !== null, output }));
  });
}

it.concurrent.each([
  ["strict", []],
  ["exactOptionalPropertyTypes", ["--exactOptionalPropertyTypes"]],
])(
  "the type cases hold under %s",
  async (_, flags) => {
    expect(await tsc(flags)).toStrictEqual({ failed: false, output: "" });
  },
  180_000,
);

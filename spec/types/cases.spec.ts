import { execFile } from "node:child_process";

/** In a process of its own: the compiler is twice as slow inside Jest's sandbox. */
function tsc(flags) {
  return new Promise((resolve) => {
    const args = [require.resolve("typescript/bin/tsc"), "--project", __dirname, ...flags];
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

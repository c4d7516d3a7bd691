import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";

// Built together, so that both entries share one engine and the root entry loads nothing of the fluent one.
const input = { index: "lib/index.ts", substitute: "lib/substitute/index.ts" };

/** Matching has a file to itself, so that a bundler can drop it whole for a user of `mock` and `spy` alone. */
function codeChunk(id) {
  if (/lib.(index|queries.\w+|substitute.[\w-]+|spies.cases)\.ts$/.test(id)) return undefined;
  return /lib.matching.\w+\.ts$/.test(id) ? "matching" : "engine";
}

/**
 * In one file the helper types need no export. The compiler then spells them out in a user's own declarations,
 * where it would otherwise fail to name a file that the package does not expose.
 */
const typeChunk = (id) => (/index(\.d)?\.ts$/.test(id) ? undefined : "types");

const output = (format, extension, manualChunks) => ({
  dir: "dist",
  format,
  exports: "named",
  esModule: true,
  generatedCode: "es2015",
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name].${extension}`,
  manualChunks,
  minifyInternalExports: false,
});

export default [
  {
    input,
    output: [output("es", "mjs", codeChunk), output("cjs", "cjs", codeChunk)],
    plugins: [typescript({ noEmit: false, noEmitOnError: true, outDir: "dist", rootDir: "lib" })],
  },
  { input, output: [output("es", "d.mts", typeChunk), output("es", "d.cts", typeChunk)], plugins: [dts()] },
];

import typescript from "@rollup/plugin-typescript";
import { dts } from "rollup-plugin-dts";

// Built together, so that both entries share one engine and the root entry loads nothing of the fluent one.
const input = { index: "lib/index.ts", substitute: "lib/substitute/index.ts" };

const output = (format, extension) => ({
  dir: "dist",
  format,
  exports: "named",
  esModule: true,
  generatedCode: "es2015",
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `engine.${extension}`,
  minifyInternalExports: false,
});

export default [
  {
    input,
    output: [output("es", "mjs"), output("cjs", "cjs")],
    plugins: [
      typescript({ noEmit: false, noEmitOnError: true, removeComments: false, outDir: "dist", rootDir: "lib" }),
    ],
  },
  { input, output: [output("es", "d.mts"), output("es", "d.cts")], plugins: [dts()] },
];

import { rmSync } from "node:fs";
import { dts } from "rollup-plugin-dts";
import { finishDeclarations } from "./tools/build/declarations.mjs";
import { transpile } from "./tools/build/transpile.mjs";

rmSync("dist", { recursive: true, force: true });

const both = { index: "lib/index.ts", substitute: "lib/substitute/index.ts" };
// Jest loads CommonJS in either of its modes, and Vitest can only be imported.
const forJest = { jest: "lib/runners/set-up/jest.ts", "jest-mock-extended": "lib/extended/jest.ts" };
const forVitest = { vitest: "lib/runners/set-up/vitest.ts", "vitest-mock-extended": "lib/extended/vitest.ts" };
const external = ["@jest/globals", "eslint", "vitest", /^node:/];

/** Every test file pays for each file that it loads, so the engine is one. The root entry loads no other. */
function engineChunk(id) {
  const shared = /lib.runners.set-up.(jest-api|join|errors)\.ts/.exec(id)?.[1];
  if (shared) return shared;
  // What both set-up entries need. The fluent entry alone needs the late failure.
  if (/lib.runners.(?!set-up.(jest|vitest|late-failure))/.test(id)) return "join";
  return /lib.(index\.ts|(substitute|runners|extended)\b)/.test(id) ? undefined : "engine";
}

/** Types that name a runner have a file of their own, since its user may be the only one who has it installed. */
function typesChunk(id) {
  const runner = /lib.extended.(\w+)-types/.exec(id)?.[1];
  if (runner) return `types-${runner}`;
  return /lib.((substitute.)?index\.|runners|extended.(?!types))/.test(id) ? undefined : "types";
}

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
  hoistTransitiveImports: false,
});

/** In Jest's sandbox, to look up a global takes longer than all the rest of a call. No tool fakes these ones. */
const GLOBALS = "const { Array, Map, Math, Object, Proxy, Reflect, Set, String, Symbol } = globalThis;";

const code = (input, output) => ({
  input,
  output: { ...output, intro: output.format === "cjs" ? GLOBALS : "" },
  external,
  // All of it is used, and a bundler cannot know which reads a proxy acts on.
  treeshake: false,
  plugins: [transpile],
});

/** The lint plugin is CommonJS, with itself as the whole export. This adds its types, and its way in by `import`. */
const eslintTwins = {
  name: "eslint-twins",
  generateBundle(_, bundle) {
    const source = bundle["eslint.d.mts"].code.replace("export { plugin as default }", "export = plugin");
    this.emitFile({ type: "asset", fileName: "eslint.d.cts", source });
    this.emitFile({ type: "asset", fileName: "eslint.mjs", source: 'export { default } from "./eslint.cjs";\n' });
  },
};

/** The lint plugin and the command share the planner and the checker. No entry that a test imports loads any of the three. */
const forNode = {
  ...output("cjs", "cjs", (id) => (/lib.(convert|check|fakes|compiler)\b/.test(id) ? "convert" : undefined)),
  exports: "auto",
  esModule: false,
  banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : ""),
};

export default [
  code({ ...both, ...forVitest }, output("es", "mjs", engineChunk)),
  code({ ...both, ...forJest, vitest: "lib/runners/set-up/vitest-required.ts" }, output("cjs", "cjs", engineChunk)),
  code({ eslint: "lib/eslint/index.ts", cli: "lib/cli/index.ts" }, forNode),
  {
    input: { ...both, ...forJest, ...forVitest },
    output: [output("es", "d.mts", typesChunk), output("es", "d.cts", typesChunk)],
    external,
    // The shared types can be named through `testquad/internal`.
    onwarn: (warning, warn) => /private shared type/.test(warning.message) || warn(warning),
    plugins: [dts(), finishDeclarations()],
  },
  {
    input: { eslint: "lib/eslint/index.ts" },
    output: output("es", "d.mts"),
    external,
    plugins: [dts({ tsconfig: "lib/cli/tsconfig.json" }), eslintTwins],
  },
];

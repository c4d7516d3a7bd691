import entriesFor from "./spec/entries.cjs";

/** These load a set-up entry, which cannot be unloaded. */
const JOINED = [
  "spec/{extended,transparency,vitest}/*.spec.ts",
  "spec/runners/{differential,fail-on,hints,set-up,sites,true-hints}.spec.ts",
  "spec/mocks/{shape,disposal}.spec.ts",
  "spec/queries/other-version.spec.ts",
];
/** These use a compiler, and none of the library's run-time entries. */
const TOOLS = ["spec/{check,convert,eslint,types}/*.spec.ts", "spec/docs/{steps,signatures}.spec.ts"];
/** Most of the time of these goes to starting the command, Jest or Vitest, over and over. `npm test` leaves them out. */
const END_TO_END = ["spec/convert/{command,random,stubs}.spec.ts", "spec/check/command.spec.ts"];
const JEST_ONLY = ["spec/{jest,source}/**", "spec/docs/samples.spec.ts"];
/** These do not depend on the runner, so `npm test` leaves them to Jest. */
const ANY_RUNNER = [
  "spec/matching/edges.spec.ts",
  "spec/mocks/{chain,data,real-objects}.spec.ts",
  "spec/queries/{calls,history,reset}.spec.ts",
  "spec/spies/{cases,copying,spy}.spec.ts",
  "spec/substitute/{memory,stand-ins,stubbing,supplied-spies}.spec.ts",
];

/** To start a worker takes longer than to run most files, so those of a project share their workers. */
const project = (name, built, include, more) => ({
  test: {
    name,
    globals: true,
    isolate: false,
    testTimeout: 30_000,
    include,
    ...more,
    alias: Object.entries(entriesFor("vitest", built)).map(([name, replacement]) => ({
      find: new RegExp(`^${name}$`),
      replacement,
    })),
  },
});

/** Mutation testing runs these on the source. */
export const behaviour = (built, leftOut = []) => [
  project("alone", built, ["spec/**/*.spec.ts"], { exclude: [...JOINED, ...TOOLS, ...JEST_ONLY, ...leftOut] }),
  project("joined", built, JOINED, { runner: "spec/runners/vitest-runner.mjs" }),
];

// The compiler collects less garbage with more room for young objects.
const forCompiler = { setupFiles: ["spec/remember-folder.ts"], execArgv: ["--max-semi-space-size=64"] };
const projects = [
  project("tools", true, TOOLS, { ...forCompiler, exclude: END_TO_END }),
  project("end-to-end", true, END_TO_END, forCompiler),
  ...behaviour(true, ANY_RUNNER),
];

export default { test: { maxWorkers: "100%", projects } };

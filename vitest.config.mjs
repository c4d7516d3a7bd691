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
const JEST_ONLY = ["spec/{jest,source}/**", "spec/docs/samples.spec.ts"];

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
export const behaviour = (built) => [
  project("alone", built, ["spec/**/*.spec.ts"], { exclude: [...JOINED, ...TOOLS, ...JEST_ONLY] }),
  project("joined", built, JOINED, { runner: "spec/runners/vitest-runner.mjs" }),
];

const tools = project("tools", true, TOOLS, { setupFiles: ["spec/remember-folder.ts"] });

export default { test: { maxWorkers: "100%", projects: [tools, ...behaviour(true)] } };

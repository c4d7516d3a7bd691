const entriesFor = require("./spec/entries.cjs");

/**
 * Most specs run under both runners, since each probes, compares and prints mocks in its own way.
 * Besides Vitest's own, these do not depend on the runner, and take twice as long in Jest's sandbox.
 */
const VITEST_ONLY = ["/spec/(vitest|eslint|check|convert|types|model|properties)/", "/spec/docs/(steps|signatures)"];

const project = (displayName, built, testMatch, ignored = []) => ({
  displayName,
  roots: ["<rootDir>/spec", "<rootDir>/examples"],
  testMatch,
  testPathIgnorePatterns: ["/node_modules/", ...ignored],
  moduleNameMapper: Object.fromEntries(
    Object.entries(entriesFor("jest", built)).map(([name, file]) => [`^${name}$`, file]),
  ),
  // Each file is only transpiled here. The specs in spec/types compile what has to compile, once.
  transform: {
    "\\.ts$": [
      "ts-jest",
      {
        tsconfig: { isolatedModules: true, module: "commonjs", target: "es2022", esModuleInterop: true, rootDir: "." },
      },
    ],
  },
});

module.exports = {
  testTimeout: 30_000,
  maxWorkers: "100%",
  // Each spec runs on the built package, except those that are about the source.
  projects: [
    project("source", false, ["**/spec/source/*.spec.ts"]),
    project("built", true, ["**/*.spec.ts"], ["/spec/source/", ...VITEST_ONLY]),
  ],
};

export default {
  testRunner: "vitest",
  vitest: { related: false },
  mutate: ["lib/**/*.ts", "!lib/types/**"],
  reporters: ["clear-text", "json", "html"],
  clearTextReporter: { reportTests: false, reportMutants: false },
  // Mutants that only run as a module loads each need a fresh run of every spec, which triples the time.
  ignoreStatic: true,
  concurrency: 2,
  thresholds: { break: 90 },
};

export default {
  testRunner: "vitest",
  vitest: { related: false },
  mutate: ["lib/**/*.ts", "!lib/types/**"],
  reporters: ["clear-text", "json", "html"],
  clearTextReporter: { reportTests: false, reportMutants: false },
  incremental: true,
  concurrency: 2,
  thresholds: { break: 90 },
};

import entriesFor from "./spec/entries.cjs";

export const project = (name, built) => ({
  test: {
    name,
    globals: true,
    testTimeout: 30_000,
    include: ["spec/**/*.spec.ts"],
    // The command is run as a user runs it, which is built.
    exclude: [
      "**/node_modules/**",
      "spec/{types,docs,properties,jest,source}/**",
      ...(built ? [] : ["spec/convert/**"]),
    ],
    alias: Object.entries(entriesFor("vitest", built)).map(([name, replacement]) => ({
      find: new RegExp(`^${name}$`),
      replacement,
    })),
  },
});

// The behaviour specs run under both runners, since each probes, compares and prints mocks in its own way.
export default { test: { projects: [project("source", false), project("built", true)] } };

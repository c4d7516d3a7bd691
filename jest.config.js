const entriesFor = require("./spec/entries.cjs");

const project = (displayName, built, testPathIgnorePatterns) => ({
  displayName,
  roots: ["<rootDir>/spec", "<rootDir>/examples"],
  testMatch: ["**/*.spec.ts"],
  testPathIgnorePatterns: ["/node_modules/", "/spec/(vitest|eslint|convert)/", ...testPathIgnorePatterns],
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
  projects: [project("source", false, []), project("built", true, ["/spec/(types|docs|properties|source)/"])],
};

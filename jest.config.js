module.exports = {
  roots: ["<rootDir>/spec", "<rootDir>/examples"],
  testMatch: ["**/*.spec.ts"],
  moduleNameMapper: {
    "^testquad$": "<rootDir>/lib/index.ts",
    "^testquad/substitute$": "<rootDir>/lib/substitute/index.ts",
  },
  // Each file is only transpiled here. The specs in spec/types compile what has to compile, once.
  transform: {
    "\\.ts$": [
      "ts-jest",
      {
        tsconfig: { isolatedModules: true, module: "commonjs", target: "es2022", esModuleInterop: true, rootDir: "." },
      },
    ],
  },
};

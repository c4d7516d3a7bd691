import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";
import testquad from "./dist/eslint.cjs";

export default defineConfig(
  // The tests on real libraries have a config of their own, since their types need those packages.
  { ignores: ["dist", "reports", ".stryker-tmp", "examples/libraries/{blocks,generated,recipes,usual-mocks}"] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    // The examples show that the documented style is clean under the type-checked rules.
    files: ["lib/**", "examples/**"].map((folder) => `${folder}/*.ts`),
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { files: ["examples/*.ts"], extends: [testquad.configs.recommended] },
  { files: ["**/*.cjs", "jest.config.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["lib/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", varsIgnorePattern: "^_$" }],
      // A method is passed as the place where an error's stack should start.
      "@typescript-eslint/unbound-method": "off",
      // A spy throws or rejects with exactly what it was given.
      "@typescript-eslint/prefer-promise-reject-errors": "off",
      // `any` is how a type says "a function with whatever parameters".
      "@typescript-eslint/no-explicit-any": ["error", { ignoreRestArgs: true }],
    },
  },
  // To name the kinds of node by their enum would load typescript-eslint with the plugin.
  { files: ["lib/eslint/**/*.ts"], rules: { "@typescript-eslint/no-unsafe-enum-comparison": "off" } },
  // These are built as CommonJS, and load what may not be installed.
  { files: ["lib/{cli,eslint}/**/*.ts"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    // These types are about `any`, `{}`, `Object` and `Function`.
    files: [
      "lib/types/*.ts",
      "lib/extended/{*types,jest,vitest,matchers}.ts",
      "tools/build/*.d.ts",
      "spec/types/cases/*.ts",
    ],
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-empty-object-type": "off",
      "@typescript-eslint/no-unsafe-function-type": "off",
      "@typescript-eslint/no-wrapper-object-types": "off",
    },
  },
  {
    // A bare `sub.received().member` is a check, and a type case is there only to be compiled.
    files: ["spec/**/*.ts"],
    rules: { "@typescript-eslint/no-unused-expressions": "off" },
  },
  {
    files: ["spec/types/cases/*.ts"],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-namespace": "off",
      "no-unused-private-class-members": "off",
    },
  },
);

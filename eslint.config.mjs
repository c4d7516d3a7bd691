import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

export default defineConfig(
  { ignores: ["dist", "reports", ".stryker-tmp"] },
  js.configs.recommended,
  ts.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    // The examples show that the documented style is clean under the type-checked rules.
    files: ["lib/**", "examples/**"].map((folder) => `${folder}/*.ts`),
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    // `callsOf(repo.save)` passes a method without calling it. docs/compatibility.md has the advice for users.
    rules: { "@typescript-eslint/unbound-method": "off" },
  },
  {
    files: ["lib/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // A spy throws or rejects with exactly what it was given.
      "@typescript-eslint/prefer-promise-reject-errors": "off",
      // `any` is how a type says "a function with whatever parameters".
      "@typescript-eslint/no-explicit-any": ["error", { ignoreRestArgs: true }],
    },
  },
  {
    // These types are about `any`, `{}`, `Object` and `Function`.
    files: ["lib/types/*.ts", "spec/types/cases/*.ts"],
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

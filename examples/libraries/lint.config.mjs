import { defineConfig } from "eslint/config";
import testquad from "testquad/eslint";
import ts from "typescript-eslint";

export default defineConfig(
  {
    files: ["{recipes,blocks}/*.ts"],
    extends: [ts.configs.recommended, testquad.configs.recommended],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    // A block that must be reported says so with a directive.
    linterOptions: { reportUnusedDisableDirectives: "error" },
  },
  {
    files: ["usual-mocks/*.ts"],
    extends: [ts.configs.recommended],
    rules: { "@typescript-eslint/no-explicit-any": "off", "@typescript-eslint/no-unused-expressions": "off" },
  },
  { ignores: ["generated"] },
);

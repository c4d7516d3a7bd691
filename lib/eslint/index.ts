import type { ESLint, Linter } from "eslint";
import { completeCheck } from "./complete-check";
import { noMisplacedMatcher } from "./no-misplaced-matcher";
import { noRealCallInOrder } from "./no-real-call-in-order";
import { preferRejects } from "./prefer-rejects";
import { unboundMethod } from "./unbound-method";

interface Plugin extends ESLint.Plugin {
  rules: NonNullable<ESLint.Plugin["rules"]>;
  configs: { recommended: Linter.Config };
}

const rules = {
  "complete-check": completeCheck,
  "no-misplaced-matcher": noMisplacedMatcher,
  "no-real-call-in-order": noRealCallInOrder,
  "prefer-rejects": preferRejects,
  "unbound-method": unboundMethod,
};

// The rules are typed for typescript-eslint's syntax tree, which ESLint's own types do not know.
const plugin: Plugin = { meta: { name: "testquad" }, rules: rules as never, configs: { recommended: {} } };

plugin.configs.recommended = {
  name: "testquad/recommended",
  plugins: { testquad: plugin },
  rules: {
    ...Object.fromEntries(Object.keys(rules).map((name) => [`testquad/${name}`, "error"])),
    "@typescript-eslint/unbound-method": "off",
  },
};

export default plugin;

import type { ESLint, Linter } from "eslint";
import { completeCheck } from "./complete-check";
import { noMisplacedMatcher } from "./no-misplaced-matcher";
import { noRealCallInOrder } from "./no-real-call-in-order";
import { noStaleFakes } from "./no-stale-fakes";
import { preferMock } from "./prefer-mock";
import { preferRejects } from "./prefer-rejects";
import { unboundMethod } from "./unbound-method";

interface Plugin extends ESLint.Plugin {
  rules: NonNullable<ESLint.Plugin["rules"]>;
  configs: { recommended: Linter.Config; strict: Linter.Config };
}

/** ESLint uses the version to invalidate its cache. */
const { version } = require("testquad/package.json") as { version: string };

/** These report only real mistakes. Adding a rule here would fail builds that pass today. */
const recommended = {
  "complete-check": completeCheck,
  "no-misplaced-matcher": noMisplacedMatcher,
  "no-real-call-in-order": noRealCallInOrder,
  "prefer-rejects": preferRejects,
  "unbound-method": unboundMethod,
};
const strict = { ...recommended, "prefer-mock": preferMock };

// The rules are typed for typescript-eslint's syntax tree, which ESLint's own types do not know.
const plugin: Plugin = {
  meta: { name: "testquad", version },
  rules: { ...strict, "no-stale-fakes": noStaleFakes } as never,
  configs: { recommended: {}, strict: {} },
};

function config(name: string, rules: object): Linter.Config {
  return {
    name: `testquad/${name}`,
    plugins: { testquad: plugin },
    rules: {
      ...Object.fromEntries(Object.keys(rules).map((rule) => [`testquad/${rule}`, "error"])),
      "@typescript-eslint/unbound-method": "off",
    },
  };
}

plugin.configs = { recommended: config("recommended", recommended), strict: config("strict", strict) };

export default plugin;

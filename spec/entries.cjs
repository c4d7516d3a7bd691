const { join } = require("node:path");

const ENTRIES = {
  "": ["index.ts", "index"],
  "/substitute": ["substitute/index.ts", "substitute"],
  "/jest": ["runners/set-up/jest.ts", "jest"],
  "/vitest": ["runners/set-up/vitest.ts", "vitest"],
  "/jest-mock-extended": ["extended/jest.ts", "jest-mock-extended"],
  "/vitest-mock-extended": ["extended/vitest.ts", "vitest-mock-extended"],
  "/eslint": ["eslint/index.ts", "eslint"],
};

/**
 * The file for each import in the specs: the source, or what was `built` from it.
 * A name that starts with `#` is the one of its kind for this runner.
 */
module.exports = function entriesFor(runner, built) {
  const fileOf = (entry) => {
    const [source, name] = ENTRIES[entry];
    const extension = runner === "jest" || /^(jest|eslint)/.test(name) ? "cjs" : "mjs";
    return join(__dirname, "..", built ? `dist/${name}.${extension}` : `lib/${source}`);
  };
  return {
    ...Object.fromEntries(Object.keys(ENTRIES).map((entry) => [`testquad${entry}`, fileOf(entry)])),
    "#set-up": fileOf(`/${runner}`),
    "#extended": fileOf(`/${runner}-mock-extended`),
    "#original": `${runner}-mock-extended`,
  };
};

const { readFileSync } = require("node:fs");
const { join } = require("node:path");

/** The page whose samples may be the files of one small project. The consumers compile those, and run them in each runner. */
exports.PROJECT_PAGE = "docs/modules.md";

/** Such a sample starts with a comment that names its file. */
exports.fileOf = (code) => /^\/\/ (\S+\.ts)\n/.exec(code)?.[1];

exports.projectFiles = () => {
  const page = readFileSync(join(__dirname, "../..", exports.PROJECT_PAGE), "utf8");
  const samples = [...page.matchAll(/^```ts\n(.*?)^```/gms)].map(([, code]) => [exports.fileOf(code), code]);
  return Object.fromEntries(samples.filter(([file]) => file));
};

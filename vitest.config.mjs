import { fileURLToPath } from "node:url";

const source = (path) => fileURLToPath(new URL(`lib/${path}`, import.meta.url));

// The behaviour specs run under both runners, since each probes, compares and prints mocks in its own way.
export default {
  test: {
    globals: true,
    include: ["spec/**/*.spec.ts"],
    exclude: ["spec/{types,docs,properties,jest}/**"],
    alias: [
      { find: /^testquad$/, replacement: source("index.ts") },
      { find: /^testquad\/substitute$/, replacement: source("substitute/index.ts") },
    ],
  },
};

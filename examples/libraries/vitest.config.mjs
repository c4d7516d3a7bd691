export default {
  test: {
    globals: true,
    setupFiles: ["testquad/vitest"],
    include: ["recipes/*.test.ts", "blocks/*.ts"],
    // These two are there only to be compiled.
    exclude: ["blocks/{fixtures,wrong}.ts"],
  },
};

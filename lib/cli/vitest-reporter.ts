/**
 * The source of a Vitest reporter that writes Jest's report. Vitest's own JSON reporter would not do, since a config
 * can send that to one of the user's files.
 *
 * It also keeps the run to these files. Vitest takes a path as a substring, so `a.test.ts` matches `e2e/data.test.ts`.
 */
export function vitestReporter(files: readonly string[], report: string): string {
  return `import { realpathSync, writeFileSync } from "node:fs";

const files = new Set(${JSON.stringify(files)}.map((file) => realpathSync.native(file)));
const isAskedFor = (file) => files.has(realpathSync.native(file));

export default class {
  onInit(vitest) {
    this.vitest = vitest;
    for (const project of vitest.projects) {
      const glob = project.globTestFiles.bind(project);
      project.globTestFiles = async (filters) => {
        const { testFiles, typecheckTestFiles } = await glob(filters);
        return { testFiles: testFiles.filter(isAskedFor), typecheckTestFiles: typecheckTestFiles.filter(isAskedFor) };
      };
    }
  }

  onTestRunEnd(modules) {
    const testResults = modules.map((file) => ({
      name: file.moduleId,
      status: file.ok() ? "passed" : "failed",
      message: file.errors()[0]?.message,
      assertionResults: Array.from(file.children.allTests(), (test) => ({
        fullName: test.fullName,
        status: test.result().state,
      })),
    }));
    writeFileSync(${JSON.stringify(report)}, JSON.stringify({ testResults }));

    // As its pool closes, Vitest 5 waits for any process that a test has left behind. The global teardown is over by then.
    const { pool, config } = this.vitest;
    const close = pool?.close?.bind(pool);
    if (close)
      pool.close = () => {
        setTimeout(() => process.exit(), config.teardownTimeout).unref();
        return close();
      };
  }
}
`;
}

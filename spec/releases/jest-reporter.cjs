// Writes what `--json` would. That fails if an assertion's details hold a cycle.
const { writeFileSync } = require("node:fs");

module.exports = class {
  constructor({ outputFile }) {
    this.outputFile = outputFile;
  }

  onRunComplete(_, run) {
    const testResults = run.testResults.map((file) => ({
      name: file.testFilePath,
      status: file.failureMessage ? "failed" : "passed",
      message: file.failureMessage,
      assertionResults: file.testResults.map((test) => ({ ...test, failureDetails: undefined })),
    }));
    writeFileSync(this.outputFile, JSON.stringify({ testResults }));
  }
};

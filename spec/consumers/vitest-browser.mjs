// Vitest's browser mode, in Chromium. Its server listens on this machine alone.
import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { QUIET } from "./browser.mjs";
import { onEach, VITEST_VERSIONS } from "./versions.mjs";

const TESTS = `import { expect, test, vi } from "vitest";
  import { callsOf, mock, returns } from "testquad";
  import { failOn } from "testquad/vitest";
  import { mock as extended } from "testquad/vitest-mock-extended";
  test("passes: a strict mock lets the runner look", () => {
    expect(mock.strict({})).not.toHaveProperty("b");
    expect(mock.strict({ a: 1 })).not.toMatchObject({ b: 1 });
    expect(mock.strict({ a: 1 })).toMatchInlineSnapshot('{\\n  "a": 1,\\n}');
  });
  test("passes: it refuses anyone else", () => expect(() => mock.strict({}).b).toThrow("b is not set"));
  test("passes: a clear reaches our spies", () => {
    const [now, repo] = [returns(1), extended()];
    now(), repo.find(), vi.clearAllMocks();
    expect([callsOf(now), callsOf(repo.find)]).toStrictEqual([[], []]);
  });
  test("passes: a native promise cannot be looked into", async () => {
    const fn = returns(Promise.resolve(1));
    await fn();
    expect(() => expect(fn).toHaveResolved()).toThrow("only in Node");
  });
  test("fails: to deeply equal { b: 2 }", () => expect(mock.strict({ a: {} })).toEqual({ b: 2 }));
  test("fails: to match object { b: 2 }", () => expect(mock.strict({ a: {} })).toMatchObject({ b: 2 }));
  test("fails: port was read, but is not set. (read at page.test.js)", () => expect(mock().port).toBe(1));
  test("fails: send was stubbed, but never called.", () => { failOn({ unusedStubs: true }); mock({ send: returns(1) }); });`;

function chromium() {
  try {
    return process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  } catch {
    throw new Error("chromium is not installed.");
  }
}

function configFor(major) {
  const launch = JSON.stringify({ executablePath: chromium(), args: QUIET });
  const browser =
    major === 3
      ? `provider: "playwright", instances: [{ browser: "chromium", launch: ${launch} }]`
      : `provider: (await import("@vitest/browser-playwright")).playwright({ launchOptions: ${launch} }), instances: [{ browser: "chromium" }]`;
  return `export default { test: { setupFiles: ["testquad/vitest"],
    browser: { enabled: true, headless: true, screenshotFailures: false, ${browser} } } };`;
}

export const vitestBrowser = onEach(VITEST_VERSIONS, (major) => [
  `the browser mode of Vitest ${major}`,
  [
    `vitest@${major}`,
    major === 3 ? "@vitest/browser@3" : `@vitest/browser-playwright@${major}`,
    "playwright",
    "node@22",
  ],
  (project) => {
    project.write({ "page.test.js": TESTS, "vitest.config.mjs": configFor(major), "report.json": "" });
    const args = ["node_modules/vitest/vitest.mjs", "run", "--reporter=json", "--outputFile=report.json"];
    const { output } = project.run(project.path("node_modules/.bin/node"), args);
    const [file] = JSON.parse(project.read("report.json") || assert.fail(output)).testResults;
    assert.strictEqual(file.assertionResults.length, 8, file.message + output);
    for (const { title, status, failureMessages } of file.assertionResults) {
      const [verdict, line] = title.split(/(?<=^\w+): /);
      const isRight = verdict === "passes" ? status === "passed" : failureMessages.join().includes(line);
      assert(isRight, `${title}\n${failureMessages.join("\n")}`);
    }
  },
]);

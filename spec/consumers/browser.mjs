import { pathToFileURL } from "node:url";
import { checkDangling, checkReport, COMPILED } from "./scenario-check.mjs";

const PAGE = `
  import { assert } from "chai";
  import { danglingCheck, scenario } from "./scenario.mjs";
  const report = (line) => document.body.append("\\n" + line + "\\n");
  addEventListener("unhandledrejection", (event) => report("unhandled: " + event.reason.message));
  (async () => {
    for (const [name, run] of Object.entries(scenario)) {
      try {
        await run(assert.deepEqual);
        report("ok " + name);
      } catch (error) {
        report("not ok " + name + ": " + error.message);
      }
    }
    danglingCheck();
  })();`;

/** With these, Chromium calls no other machine. */
export const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

const FLAGS = [
  "--headless",
  ...QUIET,
  "--virtual-time-budget=5000",
  // Chromium will not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

export const browser = [
  "headless Chromium",
  ["chai@6", "esbuild@0.28"],
  (project) => {
    project.write({ "scenario.mjs": COMPILED, "page.mjs": PAGE });
    project.must(project.path("node_modules/.bin/esbuild"), ["page.mjs", "--bundle", "--outfile=bundle.js"]);
    // Inline, since a page is not told of errors in a script from another file: URL.
    project.write({ "page.html": `<meta charset="utf-8"><body><script>${project.read("bundle.js")}</script></body>` });
    const args = [
      ...FLAGS,
      `--user-data-dir=${project.path("profile")}`,
      "--dump-dom",
      pathToFileURL(project.path("page.html")).href,
    ];
    const output = project.must(process.env.CHROMIUM ?? "chromium", args).replace(/<script>.*<\/script>/s, "");
    checkReport({ output }, /ok /, /not ok /);
    checkDangling({ ok: !output.includes("unhandled: "), output });
  },
];

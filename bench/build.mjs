import { buildSync } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const require = createRequire(import.meta.url);
const ROOT = join(import.meta.dirname, "..");

/** These exports of the root entry, minified: the text, and its gzipped bytes. */
export function bundle(names) {
  const stdin = { contents: `export ${names} from "./dist/index.mjs"`, resolveDir: ROOT };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify: true, format: "esm", write: false });
  return { text: outputFiles[0].text, bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length };
}

/** Milliseconds for `tsc` to check a file of 500 nested mocks, each of its own types. A type error throws. */
export function compile(library) {
  const entry =
    library === "testquad" ? join(ROOT, "dist/index.d.cts") : require.resolve(library).replace(/js$/, "d.ts");
  const mocks = Array.from(
    { length: 500 },
    (_, n) => `
      interface Db${n} { name: string; count(table: string): number; close(): Promise<void> }
      interface Repo${n} { db: Db${n}; size: number; find(id: number): Promise<{ id${n}: number } | null> }
      interface App${n} { repo: Repo${n}; ready: boolean; log(line: string): void }
      mock<App${n}>({ log: spy(), repo: mock({ find: resolves(mock({ id${n}: 1 })), db: mock({ name: "a", count: returns(${n}) }) }) });`,
  );
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    lib: ["es2022"],
    types: [],
    paths: { library: [entry] },
  };
  const folder = mkdtempSync(join(tmpdir(), "testquad-bench-"));
  try {
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    writeFileSync(join(folder, "mocks.ts"), `import { mock, resolves, returns, spy } from "library";${mocks.join("")}`);
    const start = performance.now();
    execFileSync(process.execPath, [require.resolve("typescript/bin/tsc"), "--project", folder], { encoding: "utf8" });
    return performance.now() - start;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// npm run test:libraries: installs the real packages and the packed testquad, generates the Prisma client, and checks it all.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { install } from "./install.mjs";

const node = (...args) => execFileSync(process.execPath, args, { cwd: import.meta.dirname, stdio: "inherit" });

install();
for (const compiler of ["typescript", "typescript-7"]) {
  console.log(`Checking types with ${compiler}`);
  node(`node_modules/${compiler}/bin/tsc`);
}
console.log("Linting");
node(join(import.meta.dirname, "../../node_modules/eslint/bin/eslint.js"), "--config", "lint.config.mjs");
node("node_modules/vitest/vitest.mjs", "run");

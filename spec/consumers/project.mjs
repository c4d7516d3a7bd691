import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const ROOT = join(import.meta.dirname, "../..");
export const GIT_URL = `git+${pathToFileURL(ROOT).href}`;

/** A small project outside the checkout. */
export class Project {
  constructor(folder) {
    this.folder = folder;
    this.write({ "package.json": { private: true } });
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), typeof content === "string" ? content : JSON.stringify(content));
    }
    return this;
  }

  read(name) {
    return readFileSync(this.path(name), "utf8");
  }

  path(name) {
    return join(this.folder, name);
  }

  run(command, args, env = {}) {
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.folder,
      env: { ...process.env, NO_COLOR: "1", ...env },
      encoding: "utf8",
      timeout: 300_000,
      maxBuffer: 2 ** 26,
    });
    if (error?.code === "ENOENT") throw new Error(`${command} is not installed.`);
    if (error) throw error;
    return { ok: status === 0, output: stripVTControlCharacters(stdout + stderr) };
  }

  /** Runs a command that must succeed. */
  must(command, args, env) {
    const { ok, output } = this.run(command, args, env);
    if (!ok) throw new Error(`${[command, ...args].join(" ")} failed:\n${output}`);
    return output;
  }

  /** Our package comes last and alone, as it does for a user who has the tools already. */
  install(tools, ours) {
    const flags = ["install", "--no-audit", "--no-fund", "--no-package-lock", "--prefer-offline"];
    if (tools.length) this.must("npm", [...flags, ...tools]);
    this.must("npm", [...flags, ours]);
    this.source = ours;
    return this;
  }
}

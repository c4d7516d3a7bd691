// What git knows of a file.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { isWithin, shown, upFrom } from "./paths";
import { Stop } from "./stop";

interface Status {
  readonly changed: Set<string>;
  readonly ignored: string[];
}

export class Git {
  private readonly statuses = new Map<string, Status>();

  /** @param isNeeded Whether to stop if git cannot answer. */
  constructor(private readonly isNeeded: boolean) {}

  /** An untracked file counts, since git could not give it back. */
  hasChanges(file: string): boolean {
    return this.statusOf(file)?.changed.has(file) === true;
  }

  /** Whether it is ignored, and not just because all of `start` is. */
  ignores(file: string, start: string): boolean {
    return this.statusOf(file)?.ignored.some((each) => isWithin(each, file) && !isWithin(each, start)) === true;
  }

  private statusOf(file: string): Status | undefined {
    const root = upFrom(dirname(file)).find((folder) => existsSync(`${folder}/.git`));
    if (root && !this.statuses.has(root)) this.statuses.set(root, this.read(root));
    return this.statuses.get(root ?? "");
  }

  private read(root: string): Status {
    const listing = ["--porcelain", "-z", "--no-renames", "--untracked-files=all", "--ignored=matching"];
    const options = { cwd: root, encoding: "utf8", maxBuffer: Infinity } as const;
    const { status, stdout, stderr, error } = spawnSync("git", ["--no-optional-locks", "status", ...listing], options);
    if (status !== 0 && this.isNeeded)
      throw new Stop(
        `git cannot say which files in ${shown(root)} have uncommitted changes. Use --force to go on without it.\n` +
          (error?.message ?? stderr.trim()),
      );
    const entries = status === 0 ? stdout.split("\0").filter(Boolean) : [];
    const pathOf = (entry: string): string => `${root.replace(/\/$/, "")}/${entry.slice(3).replace(/\/$/, "")}`;
    const isIgnored = (entry: string): boolean => entry.startsWith("!!");
    return {
      changed: new Set(entries.filter((each) => !isIgnored(each)).map(pathOf)),
      ignored: entries.filter(isIgnored).map(pathOf),
    };
  }
}

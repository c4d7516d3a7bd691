// What git knows of a file.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { joinPath, isWithin, realPath, displayPath, foldersUpFrom } from "./paths";
import { UserError } from "./user-error";

interface Status {
  /** This includes untracked files, unless they are ignored. */
  readonly changed: Set<string>;
  readonly ignored: string[];
  /** Each tracked file, with its letter from `git ls-files -v`. */
  readonly tracked: Map<string, string>;
}

export class Git {
  /** For each repository, its status or why git gave none. */
  private readonly statuses = new Map<string, Status | string>();

  /** @param isNeeded Whether it matters if git cannot answer. */
  constructor(private readonly isNeeded: boolean) {}

  /** Why git could not restore the file's current text after an edit. Files outside a repository are not guarded. */
  whyCannotRestore(file: string): string | undefined {
    const status = this.statusOf(file);
    if (typeof status !== "object") return this.isNeeded ? status : undefined;
    if (status.changed.has(file)) return "it has uncommitted changes. Commit them, or use --force";
    if (!status.tracked.has(file)) return "git does not track it, and so could not restore it. Use --force";
    if (status.tracked.get(file) === "H") return undefined;
    return "it is marked skip-worktree or assume-unchanged, so git does not see its changes. Use --force";
  }

  /** Whether it is ignored, and not just because all of `start` is. */
  ignores(file: string, start: string): boolean {
    const status = this.statusOf(file);
    return typeof status === "object" && status.ignored.some((each) => isWithin(each, file) && !isWithin(each, start));
  }

  private statusOf(file: string): Status | string | undefined {
    const root = foldersUpFrom(dirname(file)).find((folder) => existsSync(`${folder}/.git`));
    if (root && !this.statuses.has(root)) this.statuses.set(root, this.read(root));
    return this.statuses.get(root ?? "");
  }

  private read(root: string): Status | string {
    try {
      return statusIn(root);
    } catch (error) {
      const problem = `git cannot say which files in ${displayPath(root)} have uncommitted changes. Use --force to go on without it.`;
      // If git fails in a nested repository, such as a submodule, only that repository's files are skipped.
      if (this.isNeeded && isWithin(root, realPath(".")))
        throw new UserError(`${problem}\n${(error as Error).message}`);
      return problem;
    }
  }
}

function statusIn(root: string): Status {
  const entries = list(root, "status", "--porcelain", "--no-renames", "--untracked-files=all", "--ignored=matching");
  const pathOf = (name: string): string => joinPath(root, name.replace(/\/$/, ""));
  const isIgnored = (entry: string): boolean => entry.startsWith("!!");
  return {
    changed: new Set(entries.filter((each) => !isIgnored(each)).map((each) => pathOf(each.slice(3)))),
    ignored: entries.filter(isIgnored).map((each) => pathOf(each.slice(3))),
    tracked: new Map(list(root, "ls-files", "-v").map((each) => [pathOf(each.slice(2)), each[0]])),
  };
}

function list(root: string, ...command: string[]): string[] {
  const options = { cwd: root, encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout, stderr, error } = spawnSync("git", ["--no-optional-locks", ...command, "-z"], options);
  if (status !== 0) throw error ?? new Error(stderr.trim());
  return stdout.split("\0").filter(Boolean);
}

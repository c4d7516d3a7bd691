import type { Diagnostic, Program, Project } from "./index";

/** Returns `first`, except that a file which `other` includes too reports the errors of both projects. */
export function combineProjects(first: Project, other: Project): Project {
  const shared = new Set(other.fileNames);
  return {
    ...first,
    compile: (texts, use) =>
      first.compile(texts, (program) =>
        other.compile(new Map([...texts].filter(([name]) => shared.has(name))), (second) => {
          const inBoth =
            (key: keyof Program & `${"type" | "declaration"}Errors`) =>
            (name: string): Diagnostic[] => [...program[key](name), ...(shared.has(name) ? second[key](name) : [])];
          return use({ ...program, typeErrors: inBoth("typeErrors"), declarationErrors: inBoth("declarationErrors") });
        }),
      ),
    close() {
      first.close();
      other.close();
    },
  };
}

// Finds the compiler behind the program that the linter has.
import type ts from "typescript";
import type { TypeScript } from "../compiler/classic";

/** Before 5.3, the project service has a whole compiler of its own, whose nodes no other can check. */
const COMPILER_ENTRIES = ["typescript.js", "tsserverlibrary.js"];

/** The very one that made the file. There is none if that is TypeScript 7, which runs in another process. */
export function compilerOf(file: ts.SourceFile): TypeScript | undefined {
  const loaded = Object.values(require.cache).flatMap((module) =>
    module && COMPILER_ENTRIES.some((entry) => module.id.endsWith(entry))
      ? (module.exports as Partial<TypeScript>)
      : [],
  );
  const madeIt = (each: Partial<TypeScript>): each is TypeScript =>
    each.createSourceFile?.("", "", file.languageVersion).constructor === file.constructor;
  return loaded.find(madeIt);
}

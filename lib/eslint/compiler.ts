// Finds the TypeScript module that created the linter's program.
import type ts from "typescript";
import type { TypeScript } from "../compiler/classic";

/** Before 5.3, the project service bundles its own copy of the compiler, and no other copy can check its nodes. */
const COMPILER_ENTRIES = ["typescript.js", "tsserverlibrary.js"];

/**
 * The loaded copy of TypeScript that parsed the file. Returns undefined for TypeScript 7, which runs in another
 * process.
 */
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

// A Rollup plugin that finishes the bundled declarations.
import { readFileSync } from "node:fs";
import ts from "typescript";

const statementsOf = (text) => [...ts.createSourceFile("types.d.ts", text, ts.ScriptTarget.Latest, true).statements];
const nameOf = (statement) => (statement.name ?? statement.declarationList?.declarations[0].name)?.text;

/**
 * Exports every declaration. The compiler can then name each in a user's own declarations,
 * where it would otherwise fail, or spell out a recursive type for ever.
 */
function exportAll(text) {
  const kept = statementsOf(text).filter((statement) => !ts.isExportDeclaration(statement));
  const comments = (statement) => text.slice(statement.pos, statement.getStart());
  return `${kept.map((each) => `${comments(each)}${nameOf(each) ? "export " : ""}${each.getText()}`).join("")}\n`;
}

function forTypeScript50(text) {
  const changes = readFileSync(new URL("typescript-5.0.d.ts", import.meta.url), "utf8");
  const names = statementsOf(changes).map(nameOf);
  const kept = statementsOf(text).filter((statement) => !nameOf(statement) || !names.includes(nameOf(statement)));
  return `${kept.map((statement) => statement.getFullText()).join("")}\n${changes}`;
}

/** Each name that the files export, as something whose every use is an error that names the version needed. */
function forTooOld(texts) {
  const exported = texts.flatMap(statementsOf).filter(ts.isExportDeclaration);
  const names = new Set(exported.flatMap((each) => each.exportClause?.elements.map(({ name }) => name.text) ?? []));
  const type = `{ "testquad needs TypeScript 5.0 or later": never }`;
  // Renamed on the way out, since no type may be declared as `any`, which is the name of a matcher.
  const renamed = [...names].map((name) => `export { TooOld as ${name} };\n`);
  return `declare const TooOld: ${type};\ntype TooOld<A = any, B = any> = ${type};\n${renamed.join("")}`;
}

export function finishDeclarations() {
  return {
    name: "finish-declarations",
    generateBundle(_, bundle) {
      const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
      const chunks = Object.values(bundle);
      for (const chunk of chunks) {
        if (chunk.name.startsWith("types")) chunk.code = exportAll(chunk.code);
        emit(`typescript-5.0/${chunk.fileName}`, chunk.name === "types" ? forTypeScript50(chunk.code) : chunk.code);
      }
      const entries = chunks.filter((chunk) => chunk.isEntry);
      // Before 4.5, TypeScript knows no `.d.cts`. In this package a `.d.ts` means the same.
      const tooOld = entries[0].fileName.endsWith(".mts") ? "too-old.d.mts" : "too-old.d.ts";
      emit(tooOld, forTooOld(entries.map((chunk) => chunk.code)));
    },
  };
}

// With its packages missing, a project's types are `any`, and every fake would pass.
import { dirname } from "node:path";
import type ts from "typescript";
import type { Program, ResolveModule, Syntax } from "../../compiler";
import { dependenciesIn, packageFor } from "../packages";
import { shown, upFrom } from "../paths";
import { Stop } from "../stop";

/** The checker knows these by name. */
const NOT_NEEDED = /^(vitest|@jest\/globals|testquad|(jest|vitest)-mock-extended)$/;

/** Stops if a test, or a file that it imports by a relative path, needs a package that a package.json above it lists, and that is not there. */
export function requireInstalled(
  ts: Syntax,
  program: Program,
  tests: readonly ts.SourceFile[],
  resolveModule: ResolveModule,
): void {
  const [seen, missing] = [new Set<string>(), new Map<string, string>()];
  const [asked, files] = [new Set(tests), new Set(tests)];
  for (const file of files) {
    const folder = dirname(file.fileName);
    for (const { moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
      const path = (moduleSpecifier as ts.StringLiteral).text;
      const name = /^(@[^/]+\/)?[^./][^/]*/.exec(path)?.[0];
      const imported = !name && asked.has(file) && program.file(resolveModule(path, file.fileName) ?? file.fileName);
      if (imported) files.add(imported);
      if (!name || NOT_NEEDED.test(name) || seen.has(`${folder} ${name}`)) continue;
      seen.add(`${folder} ${name}`);
      if (packageFor(folder, name) || resolveModule(path, file.fileName)) continue;
      const manifest = upFrom(folder)
        .map((each) => `${each}/package.json`)
        .find((each) => dependenciesIn(each).includes(name));
      if (manifest) missing.set(name, manifest);
    }
  }
  if (!missing.size) return;
  const names = [...missing.keys()].sort();
  const some = names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "");
  throw new Stop(
    `${shown(missing.get(names[0])!)} lists ${some}, which the code imports, but ${names.length > 1 ? "they are" : "it is"} not installed. Install the project's packages.`,
  );
}

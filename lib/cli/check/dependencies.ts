// Detects missing dependencies. Without them a project's types are `any`, and every fake would pass.
import { dirname, resolve } from "node:path";
import type ts from "typescript";
import { ASSET, existsWithAnyExtension, isRelative } from "../../check/missing-module";
import type { Program, ResolveModule, TsApi } from "../../compiler";
import { importedPathsIn } from "../../compiler/syntax";
import { dependenciesIn, packageFor } from "../packages";
import { displayPath, foldersUpFrom } from "../paths";

/** `check` recognises these by name, so they need not be installed. */
const NOT_NEEDED = /^(vitest|sinon|@jest\/globals|testquad|(jest|vitest)-mock-extended)$/;

export class DependencyCheck {
  /** Caches the result of `whyMissing`, by folder and package. */
  private readonly known = new Map<string, string | undefined>();

  constructor(
    private readonly ts: TsApi,
    private readonly program: Program,
    private readonly resolveModule: ResolveModule,
  ) {}

  /**
   * Returns a message if the test, or a file that it imports, needs a package that is listed in a package.json but not
   * installed.
   */
  whyIncomplete(test: ts.SourceFile): string | undefined {
    return this.importsNear(test).flatMap(([path, file]) => this.whyMissing(path, file) ?? [])[0];
  }

  /**
   * Returns a warning if the test, or a file that it imports, imports a missing file, such as one that has not been
   * generated yet.
   */
  unresolvedFor(test: ts.SourceFile): string | undefined {
    const [path, file] =
      this.importsNear(test).find(
        ([path, { fileName }]) =>
          isRelative(path) &&
          !this.resolveModule(path, fileName) &&
          !ASSET.test(path) &&
          !existsWithAnyExtension(resolve(dirname(fileName), path.replace(/\?.*/, ""))),
      ) ?? [];
    return (
      file && `${displayPath(file.fileName)} imports ${path}, which is not there. Fakes of its types are not checked.`
    );
  }

  /** The import paths in a test and in the files that it imports directly, each with its file. */
  private importsNear(test: ts.SourceFile): (readonly [string, ts.SourceFile])[] {
    const { ts } = this;
    const imported = importedPathsIn({ ts }, test)
      .filter(isRelative)
      .flatMap((path) => this.program.file(this.resolveModule(path, test.fileName) ?? test.fileName) ?? []);
    return [test, ...imported].flatMap((file) => importedPathsIn({ ts }, file).map((path) => [path, file] as const));
  }

  private whyMissing(path: string, { fileName }: ts.SourceFile): string | undefined {
    const [folder, name] = [dirname(fileName), /^(@[^/]+\/)?[^./][^/]*/.exec(path)?.[0]];
    if (!name || NOT_NEEDED.test(name)) return undefined;
    const key = `${folder} ${name}`;
    if (!this.known.has(key)) {
      const isThere = packageFor(folder, name) ?? this.resolveModule(path, fileName);
      const manifests = isThere ? [] : foldersUpFrom(folder).map((each) => `${each}/package.json`);
      const manifest = manifests.find((each) => dependenciesIn(each).includes(name));
      const advice = "Install the project's packages.";
      this.known.set(
        key,
        manifest &&
          `${displayPath(manifest)} lists ${name}, which the code imports, but it is not installed. ${advice}`,
      );
    }
    return this.known.get(key);
  }
}

// Decides which files are test code: tests and their helpers. Findings are reported only in those files.
import { posix } from "node:path";
import type ts from "typescript";
import type { Program, ResolveModule, TsApi } from "../compiler";
import { importedPathsIn } from "../compiler/syntax";
import { usesStubs } from "../fakes/libraries";

export function isTypeScript(file: string): boolean {
  return /\.(tsx|[cm]?ts)$/.test(file) && !/\.d\.(\w+\.)?[cm]?ts$/.test(file);
}

export function declaresTests(text: string): boolean {
  return /^\s*(await |void )?(describe|it|test)\b[\w.]*[(`]/m.test(text);
}

/** Whether a runner runs this file directly. Any other test code is a helper that tests import. */
export function isTestFile({ fileName, text }: { fileName: string; text: string }): boolean {
  if (/[._-](test|spec)\.\w+$/.test(fileName)) return true;
  // Only top-level tests count, since a helper may declare tests inside a function.
  return /^(await |void )?(describe|it|test)\b[\w.]*[(`]/m.test(text);
}

const HELPER_PATHS =
  /[._-](test|spec|mocks?|fakes?|stubs?|fixtures?)\.\w+$|(^|\/)(__\w+__|tests?|specs?|testing|e2e|mocks?|fakes|fixtures|test-?(utils?|helpers?))(\/|\.\w+$)/i;

/** Whether a file is test code, judging by its path or by whether it creates stubs. */
export function isTestCode(file: string, start: string, textOf: () => string): boolean {
  if (!isTypeScript(file) || file.includes("/node_modules/")) return false;
  return HELPER_PATHS.test(posix.relative(start, file)) || usesStubs(textOf());
}

/** Finds the helpers of some tests, in a program that has other tests too. */
export class TestHelpers {
  private readonly testCode = new Map<string, boolean>();
  private readonly helpers = new Map<ts.SourceFile, ts.SourceFile[]>();

  constructor(
    private readonly ts: TsApi,
    private readonly program: Program,
    private readonly resolveModule: ResolveModule,
    private readonly folder: string,
  ) {}

  /** These files, and the test code that they import. */
  with(files: readonly ts.SourceFile[]): ts.SourceFile[] {
    const all = new Set(files);
    for (const each of all) for (const helper of this.helpersOf(each)) all.add(helper);
    return [...all];
  }

  isTestCode(name: string): boolean {
    if (!this.testCode.has(name))
      this.testCode.set(
        name,
        isTestCode(name, this.folder, () => this.program.file(name)?.text ?? ""),
      );
    return this.testCode.get(name)!;
  }

  private helpersOf(file: ts.SourceFile): ts.SourceFile[] {
    const { ts } = this;
    if (!this.helpers.has(file)) {
      const imported = importedPathsIn({ ts }, file).flatMap((path) => {
        const name = this.resolveModule(path, file.fileName);
        return (name && this.isTestCode(name) && this.program.file(name)) || [];
      });
      this.helpers.set(file, imported);
    }
    return this.helpers.get(file)!;
  }
}

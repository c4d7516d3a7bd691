// Checks the files of the linter's program one at a time, and keeps what is the same for each.
import { posix } from "node:path";
import type ts from "typescript";
import { check } from "../check";
import type { Finding } from "../check/finding";
import { isTestCode, isTestFile } from "../check/test-code";
import type { Program, ResolveModule } from "../compiler";
import { programOf, resolverFor, type TypeScript } from "../compiler/classic";
import { Injections } from "../fakes/injections";
import { RealTypes } from "../fakes/real-type";

export class ProgramFakes {
  private readonly program: Program;
  private readonly options: ts.CompilerOptions;
  private readonly folder: string;
  private readonly resolveModule: ResolveModule;
  private readonly types: RealTypes;
  private readonly injections: Injections;
  private readonly testCode = new Map<string, boolean>();
  private readonly helpers = new Map<ts.SourceFile, ts.SourceFile[]>();

  constructor(
    private readonly ts: TypeScript,
    given: ts.Program,
  ) {
    const program = (this.program = programOf(ts, given));
    const { configFilePath } = (this.options = given.getCompilerOptions());
    this.folder = typeof configFilePath === "string" ? posix.dirname(configFilePath) : given.getCurrentDirectory();
    this.resolveModule = resolverFor(ts, this.options);
    this.types = new RealTypes({ ts, program, checker: program.checker, isTestFile: (name) => this.isTestCode(name) });
    this.injections = new Injections(ts, program);
  }

  findingsIn(file: ts.SourceFile): Finding[] {
    const { ts, program, options, folder, resolveModule, types, injections } = this;
    // After a fix in a single run, typescript-eslint makes a program of the file alone, in which no type is known.
    if (options.noResolve || !this.isTestCode(file.fileName)) return [];
    const testCode = new Set([file]);
    for (const each of testCode) for (const helper of this.helpersOf(each)) testCode.add(helper);
    const tests = new Set([file].filter(isTestFile));
    const input = { ts, program, resolveModule, types, injections, testCode: [...testCode], only: file };
    const { findings, failed } = check({ ...input, tests, options, folder, version: ts.version });
    if (failed.has(file)) throw failed.get(file);
    // A helper's comment may hide a finding that only one of its tests shows.
    return findings.filter(({ rule, isStrict }) => !isStrict && (rule !== "unused-ignore" || tests.size));
  }

  private isTestCode(name: string): boolean {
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
      const imported = file.statements.flatMap((each) => {
        const path = (ts.isImportDeclaration(each) || ts.isExportDeclaration(each)) && each.moduleSpecifier;
        const name = path && ts.isStringLiteral(path) && this.resolveModule(path.text, file.fileName);
        return (name && this.isTestCode(name) && this.program.file(name)) || [];
      });
      this.helpers.set(file, imported);
    }
    return this.helpers.get(file)!;
  }
}

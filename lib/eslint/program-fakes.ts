// Checks the files of the linter's program one at a time, and caches what they have in common.
import type ts from "typescript";
import { check } from "../check";
import type { Finding } from "../check/finding";
import { TestHelpers, isTestFile } from "../check/test-code";
import type { Program, ResolveModule } from "../compiler";
import { folderOf, programOf, resolverFor, type TypeScript } from "../compiler/classic";
import { Injections } from "../fakes/injections";
import { RealTypes } from "../fakes/real-type";

export class ProgramFakes {
  private readonly program: Program;
  private readonly options: ts.CompilerOptions;
  private readonly folder: string;
  private readonly resolveModule: ResolveModule;
  private readonly types: RealTypes;
  private readonly injections: Injections;
  private readonly helpers: TestHelpers;

  constructor(
    private readonly ts: TypeScript,
    given: ts.Program,
  ) {
    const program = (this.program = programOf(ts, given));
    this.options = given.getCompilerOptions();
    this.folder = folderOf(given);
    this.resolveModule = resolverFor(ts, this.options);
    this.helpers = new TestHelpers(ts, program, this.resolveModule, this.folder);
    this.types = new RealTypes({
      ts,
      program,
      checker: program.checker,
      isTestFile: (name) => this.helpers.isTestCode(name),
    });
    this.injections = new Injections(ts, program);
  }

  findingsIn(file: ts.SourceFile): Finding[] {
    const { ts, program, options, folder, resolveModule, types, injections } = this;
    // After a fix in a single run, typescript-eslint makes a program of the file alone, in which no type is known.
    if (options.noResolve || !this.helpers.isTestCode(file.fileName)) return [];
    const tests = new Set([file].filter(isTestFile));
    const input = { ts, program, resolveModule, types, injections, testCode: this.helpers.with([file]), only: file };
    const { findings, fakes } = check({ ...input, tests, options, folder });
    if (fakes.failed.has(file)) throw fakes.failed.get(file);
    // Do not report an unused ignore comment in a helper. It may hide a finding that appears only with one of its
    // tests.
    return findings.filter(({ rule, isStrict }) => !isStrict && (rule !== "unused-ignore" || tests.size));
  }
}

// Checks the fakes of one program, for the command and for the lint rule. It prints nothing.
import type ts from "typescript";
import type { CompilerOptions } from "../compiler";
import { type Fakes, findFakes, type FindFakesInput } from "../fakes";
import { type FilteredFindings, withoutIgnored } from "./ignores";
import { ImportGraph } from "./imports";
import { missingExports } from "./missing-export";
import { aliasesOf, missingModules } from "./missing-module";
import { unchecked } from "./unchecked";
import { unknownMembers } from "./unknown-member";
import { unusedModuleMocks } from "./unused-module-mock";
import { wrongValues } from "./wrong-value";

export interface CheckSettings extends FindFakesInput {
  /** The test files that were asked for. The rest of the test code is their helpers. */
  readonly tests: ReadonlySet<ts.SourceFile>;
  readonly options: CompilerOptions;
  /** The folder of the tsconfig. */
  readonly folder: string;
}

/** This has the findings of every rule, including those that only `--strict` shows. */
export interface CheckResult extends FilteredFindings {
  readonly fakes: Fakes;
}

export function check(settings: CheckSettings): CheckResult {
  const { ts, testCode, tests, options } = settings;
  const [fakes, aliases] = [findFakes(settings), aliasesOf(options, settings.folder)];
  const imports = new ImportGraph(fakes, aliases);
  const findings = [
    ...unknownMembers(fakes),
    ...wrongValues(fakes, options.strictNullChecks ?? options.strict ?? settings.program.isStrictByDefault),
    ...missingModules(fakes, aliases),
    ...missingExports(fakes, imports, tests),
    ...unusedModuleMocks(fakes, imports, tests),
    ...unchecked(fakes),
  ];
  const readable = (settings.only ? [settings.only] : testCode).filter((file) => !fakes.failed.has(file));
  return { ...withoutIgnored(ts, readable, findings), fakes };
}

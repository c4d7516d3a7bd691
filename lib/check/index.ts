// Checks the fakes of one program. It reads no file and prints nothing.
import type ts from "typescript";
import { findFakes, type Input } from "../fakes";
import type { Finding, RuleName } from "./finding";
import { Imports } from "./imports";
import { missingExports } from "./missing-export";
import { type Aliases, missingModules } from "./missing-module";
import { unchecked } from "./unchecked";
import { unknownMembers } from "./unknown-member";
import { unusedModuleMocks } from "./unused-module-mock";
import { wrongValues } from "./wrong-value";

export interface Settings extends Input {
  /** The test files that were asked for. The rest of the test code is their helpers. */
  readonly tests: ReadonlySet<ts.SourceFile>;
  readonly aliases: Aliases;
  readonly hasStrictNulls: boolean;
  readonly isStrict: boolean;
  readonly skipped: readonly RuleName[];
}

export interface Checked {
  readonly findings: readonly Finding[];
  /** Where each fake is, and whether a stale one in its place would be reported. */
  readonly fakes: readonly (readonly [node: ts.Node, isChecked: boolean])[];
  readonly failed: ReadonlyMap<ts.SourceFile, unknown>;
}

export function check(settings: Settings): Checked {
  const { tests, aliases, isStrict, skipped } = settings;
  const fakes = findFakes(settings);
  const imports = new Imports(fakes, aliases);
  const findings = [
    ...unknownMembers(fakes),
    ...wrongValues(fakes, settings.hasStrictNulls),
    ...missingModules(fakes, aliases),
    ...(skipped.includes("missing-export") ? [] : missingExports(fakes, imports, tests)),
    ...(skipped.includes("unused-module-mock") ? [] : unusedModuleMocks(fakes, imports, tests)),
    ...unchecked(fakes),
  ];
  return {
    findings: findings.filter(
      (each) => fakes.code.has(each.node) && !skipped.includes(each.rule) && (isStrict || !each.isStrict),
    ),
    fakes: [...fakes.links.fakes.keys()].map((node) => [node, fakes.links.checked.has(node)]),
    failed: fakes.failed,
  };
}

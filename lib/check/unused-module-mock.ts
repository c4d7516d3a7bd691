// The `unused-module-mock` rule: a test mocks a project module that nothing in the test can load.
import type ts from "typescript";
import type { Fakes } from "../fakes";
import { isProjectSource } from "../fakes/modules";
import type { Finding } from "./finding";
import type { ImportGraph } from "./imports";

/** @param tests Only these files are checked, because a helper's mocks serve whichever tests import it. */
export function unusedModuleMocks(
  { moduleMocks }: Fakes,
  imports: ImportGraph,
  tests: ReadonlySet<ts.SourceFile>,
): Finding[] {
  return moduleMocks.flatMap(({ path, real }): Finding[] => {
    const file = path?.getSourceFile();
    if (!file || !tests.has(file) || !real?.symbol || !real.fileName || !isProjectSource(real.fileName)) return [];
    if (imports.mayReach(file.fileName, real.fileName)) return [];
    const message = `Nothing that this test loads imports \`${path!.text}\`, so its mock does nothing.`;
    return [{ rule: "unused-module-mock", node: path!, symbol: path!.text, message }];
  });
}

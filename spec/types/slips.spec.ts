import { join } from "node:path";
import ts from "typescript";
import { serviceFor } from "./compiler";
import { check, source } from "./slips.cjs";

it("the compiler names each ordinary slip and its mend", () => {
  const path = join(__dirname, "cases/slipping.ts");
  const found = serviceFor([], { [path]: source }, { types: [], lib: ["lib.es2022.d.ts"] }).getSemanticDiagnostics(
    path,
  );
  const errors = found.map(({ file, start, messageText }) => {
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    return { at: [line + 1, character + 1], text: ts.flattenDiagnosticMessageText(messageText, "\n") };
  });
  expect(() => check(errors)).not.toThrow();
});

// A Rollup plugin that loads the source. It checks no types: `npm run typecheck` does.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const { options } = ts.getParsedCommandLineOfConfigFile("tsconfig.json", {}, ts.sys);
const compilerOptions = { ...options, module: ts.ModuleKind.ESNext, removeComments: true };

/** The ESM and CommonJS builds have most of their files in common. */
const transpiled = new Map();

export const transpile = {
  name: "transpile",
  resolveId(name, importer) {
    if (!importer || !name.startsWith(".")) return null;
    const path = join(dirname(importer), name);
    return [`${path}.ts`, join(path, "index.ts")].find(existsSync);
  },
  transform(code, fileName) {
    if (!transpiled.has(fileName)) {
      const { outputText, diagnostics } = ts.transpileModule(code, {
        compilerOptions,
        fileName,
        reportDiagnostics: true,
      });
      const [error] = diagnostics;
      if (error) this.error(ts.flattenDiagnosticMessageText(error.messageText, "\n"), error.start);
      transpiled.set(fileName, outputText);
    }
    return transpiled.get(fileName);
  },
};

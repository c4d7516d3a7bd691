import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";

export const ROOT = join(__dirname, "../..");

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile(join(__dirname, "tsconfig.json"), ts.sys.readFile).config,
  ts.sys,
  __dirname,
);
const registry = ts.createDocumentRegistry();

export function filesIn(folder) {
  return readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => join(ROOT, folder, name));
}

/** A language service over files on disk and `virtual` ones, which maps a path to its text. */
export function serviceFor(files, virtual = {}, overrides = {}) {
  const readFile = (path) => virtual[path] ?? ts.sys.readFile(path);
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    readFile,
    fileExists: (path) => path in virtual || ts.sys.fileExists(path),
    getCompilationSettings: () => ({ ...options, ...overrides }),
    getScriptFileNames: () => [...files, ...Object.keys(virtual)],
    getScriptVersion: (path) => virtual[path] ?? "",
    getScriptSnapshot: (path) =>
      readFile(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(readFile(path)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  };
  return ts.createLanguageService(host, registry);
}

export function diagnosticsOf(service, path) {
  return [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map((found) => ({
    at: found.file.text.slice(found.start, found.start + found.length),
    line: `${relative(ROOT, path)}:${found.file.getLineAndCharacterOfPosition(found.start).line + 1}`,
    message: ts.flattenDiagnosticMessageText(found.messageText, "\n"),
  }));
}

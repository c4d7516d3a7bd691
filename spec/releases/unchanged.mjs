// Finds the released specs that `npm test` runs too, since they are still today's.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const ROOT = join(import.meta.dirname, "../..");

/** Most specs import the same few helpers, and each release is held against the same files of today's. */
const codes = new Map();

function codeOf(file) {
  const compilerOptions = { removeComments: true, target: "esnext" };
  if (!codes.has(file)) codes.set(file, ts.transpileModule(readFileSync(file, "utf8"), { compilerOptions }).outputText);
  return codes.get(file);
}

/** Whether a file and all that it imports are the same today. One that may read other files cannot be known to be. */
function isUnchanged(folder, file) {
  if (!file.startsWith("spec/") || ![folder, ROOT].every((root) => existsSync(join(root, file)))) return false;
  const [code, today] = [folder, ROOT].map((root) => codeOf(join(root, file)));
  if (code !== today || /__dirname|readFile/.test(code)) return false;
  const imported = ts.preProcessFile(code, true, true).importedFiles.map(({ fileName }) => fileName);
  return imported.every((name) => !name.startsWith(".") || isUnchanged(folder, join(dirname(file), `${name}.ts`)));
}

/** Their paths, from the release's folder. */
export function unchangedSpecsIn(folder) {
  const files = readdirSync(join(folder, "spec"), { recursive: true }).map((name) => join("spec", name));
  return files.filter((file) => file.endsWith(".spec.ts") && isUnchanged(folder, file));
}

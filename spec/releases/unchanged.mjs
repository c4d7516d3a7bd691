// Takes out of a release the tests that are still today's, since those run anyway.
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const ROOT = join(import.meta.dirname, "../..");
const printer = ts.createPrinter({ removeComments: true });

const read = (root, file) => (existsSync(join(root, file)) ? readFileSync(join(root, file), "utf8") : undefined);
const parse = (text) => ts.createSourceFile("spec.ts", text, ts.ScriptTarget.Latest, true);
const codeOf = (node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
const filesUnder = (root, folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .map((name) => join(folder, name))
    .filter((file) => statSync(join(root, file)).isFile());

const isTest = (statement) => ts.isExpressionStatement(statement) && /^(it|test|describe)\b/.test(statement.getText());

/** What a `describe` is known by, and the statements inside it. */
function blockOf(statement) {
  const { expression: callee, arguments: args } = statement.expression;
  const { parameters, body } = args?.at(-1) ?? {};
  if (!statement.getText().startsWith("describe") || !body?.statements) return undefined;
  return { head: [callee, ...args.slice(0, -1), ...parameters].map(codeOf).join(), statements: body.statements };
}

/** What a statement that is no test gives to the tests. An import may gain names. */
function partsOf(statement) {
  const names = ts.isImportDeclaration(statement) && statement.importClause?.namedBindings?.elements;
  if (!names || statement.importClause.name) return [codeOf(statement)];
  return names.map((name) => `${codeOf(name)} from ${statement.moduleSpecifier.text}`);
}

/** The tests among these statements that are among today's too, with all that is around them. */
function unchangedTests(released, today) {
  const around = new Set(today.filter((each) => !isTest(each)).flatMap(partsOf));
  if (!released.every((each) => isTest(each) || partsOf(each).every((part) => around.has(part)))) return [];
  const tests = today.filter(isTest);
  const codes = new Set(tests.map(codeOf));
  return released.filter(isTest).flatMap((test) => {
    if (codes.has(codeOf(test))) return [test];
    const block = blockOf(test);
    const twin = block && tests.map(blockOf).find((each) => each?.head === block.head);
    const inside = twin ? unchangedTests(block.statements, twin.statements) : [];
    return twin && block.statements.filter(isTest).every((each) => inside.includes(each)) ? [test] : inside;
  });
}

/** Whether all that a file imports is the same today. One that reads files may read any beside it, or the manual. */
function hasSameHelpers(folder, file) {
  const code = read(folder, file);
  const isSame = (other) => read(ROOT, other) === read(folder, other);
  if (/__dirname|readFile/.test(code)) {
    const fixtures = filesUnder(folder, dirname(file)).filter((each) => !each.endsWith(".spec.ts"));
    if (/docs|README/.test(file + code) || !fixtures.every(isSame)) return false;
  }
  const imported = ts.preProcessFile(code, true, true).importedFiles.map(({ fileName }) => fileName);
  const paths = imported.filter((name) => name.startsWith(".")).map((name) => join(dirname(file), name));
  return paths
    .filter((path) => path.startsWith("spec/"))
    .map((path) => (existsSync(join(folder, `${path}.ts`)) ? `${path}.ts` : path))
    .every((helper) => isSame(helper) && hasSameHelpers(folder, helper));
}

/** Gives the number of files that are left. */
export function removeUnchangedTests(folder) {
  const specs = filesUnder(folder, "spec").filter((file) => file.endsWith(".spec.ts"));
  return specs.filter((file) => {
    let [text, today] = [read(folder, file), read(ROOT, file)];
    if (today === undefined || !hasSameHelpers(folder, file)) return true;
    const { statements } = parse(text);
    const unchanged = unchangedTests(statements, parse(today).statements);
    if (text === today || (unchanged.length && statements.filter(isTest).every((each) => unchanged.includes(each)))) {
      rmSync(join(folder, file));
      return false;
    }
    // Blanks keep the other tests on their lines.
    for (const { pos, end } of unchanged)
      text = text.slice(0, pos) + text.slice(pos, end).replace(/[^\n]/g, " ") + text.slice(end);
    writeFileSync(join(folder, file), text);
    return true;
  }).length;
}

// Draws fakes evenly, and one change for each, so that no change can hide another.
import { createHash } from "node:crypto";
import ts from "typescript";
import { isTest } from "./project.mjs";
import { descendants, isAssignment } from "./syntax.mjs";

const RUNNERS_WORD =
  /^(jest|vi|vitest|jasmine|sinon|sandbox|stub|and|createSpy\w*|return\w*|resolve\w*|withArgs|fn|spyOn|mocked|Mock(ed\w*)?|mock(Re(turn|solved|jected)|Implementation)\w*)$/;

function shuffler(seed) {
  let draws = 0;
  const draw = () => createHash("sha256").update(`${seed} ${draws++}`).digest().readUInt32BE();
  return (items) =>
    items
      .map((item) => [draw(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
}

/** The names in some nodes, and in the values of the variables that they name. */
function names(roots, variables, enters) {
  const nodes = new Set(roots.flatMap((root) => descendants(root, enters)));
  for (const node of nodes)
    for (const value of variables.valuesOf(node)) for (const each of descendants(value, enters)) nodes.add(each);
  const words = [...nodes].filter((node) => ts.isIdentifier(node) || ts.isStringLiteralLike(node));
  return words.map((word) => word.text).filter((word) => !RUNNERS_WORD.test(word));
}

/** Renaming `find` would hide a change in `repo.find.mockReturnValue(1)`, however far away that is. */
function withLinks(change, fake, variables) {
  const owners = [];
  for (const start of [change.at, fake.node])
    for (let node = start.parent; node; node = node.parent) {
      if (ts.isVariableDeclaration(node) || ts.isFunctionDeclaration(node)) owners.push(node.name?.text);
      if (isAssignment(node)) owners.push((node.left.name ?? node.left).text);
    }
  const stub = ts.isCallExpression(fake.node) ? [fake.node.expression] : [];
  return {
    ...change,
    idiom: fake.idiom,
    source: change.at.getSourceFile(),
    hides: new Set(change.kind === "value" ? [] : names([change.covers], variables)),
    needs: [...owners, ...names(stub, variables, (node) => !ts.isObjectLiteralExpression(node))],
  };
}

function mayHide(a, b) {
  if (a.source === b.source && a.covers.pos < b.covers.end && b.covers.pos < a.covers.end) return true;
  const apart = a.source !== b.source && isTest(a.source.fileName) && isTest(b.source.fileName);
  return !apart && b.needs.some((name) => a.hides.has(name));
}

export function sample(fakes, variables, seed, size) {
  const shuffled = shuffler(seed);
  const chosen = [];
  for (const fake of shuffled(fakes)) {
    if (chosen.length === size) break;
    // The kind is drawn first, or a large literal would hardly ever have its promise swapped.
    const [kind] = shuffled([...new Set(fake.changes.map((change) => change.kind))]);
    const [drawn] = shuffled(fake.changes.filter((change) => change.kind === kind));
    const change = withLinks(drawn, fake, variables);
    if (!chosen.some((other) => mayHide(change, other) || mayHide(other, change))) chosen.push(change);
  }
  return chosen;
}

// Finds fakes by how they are written.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import ts from "typescript";
import { changeFinder, PAIRS, rename, swapStub } from "./changes.mjs";
import { calls, chain, descendants, isAssignment, isCast, isExported, isFn, results, unwrap } from "./syntax.mjs";

const isMatcher = (node) => calls(node, /^to[A-Z]/) && chain(node).some((call) => /^expect\b/.test(call.getText()));

/** What tests expect: the arguments of matchers, and the variables that are used nowhere else. */
function expectations(nodes, variables) {
  const inside = (roots) => roots.flatMap((root) => descendants(root));
  const inMatchers = new Set(inside(nodes.filter(isMatcher).flatMap((call) => [...call.arguments])));
  const declarations = (uses) => uses.flatMap((use) => variables.declarationOf(use) ?? []);
  const isOtherUse = (node) => !inMatchers.has(node) && variables.declarationOf(node)?.name !== node;
  const usedElsewhere = new Set(declarations(nodes.filter(isOtherUse)));
  const onlyExpected = declarations([...inMatchers]).filter((declaration) => !usedElsewhere.has(declaration));
  return new Set([...inMatchers, ...inside(onlyExpected)]);
}

/** A `__mocks__` folder may hold plain fixtures too. A module's mock has the name of a neighbour or of a package. */
function isModuleMock({ fileName }) {
  const [, folder, name] = /^(.*)\/__mocks__\/(.*)\.\w+$/.exec(fileName) ?? [];
  if (!name) return false;
  const packages = createRequire(fileName).resolve.paths(name);
  if (!packages) return true; // One of Node's own.
  const neighbours = [".ts", ".tsx"].map((extension) => join(folder, name + extension));
  return [...neighbours, ...packages.flatMap((each) => [join(each, name), join(each, "@types", name)])].some(
    existsSync,
  );
}

const isVague = (type) => /^(any|never|unknown)$/.test(type.getText());

/** Each idiom gives the changes of the fake that a node is, if it is one. A literal goes to the first that reaches it. */
function idioms(variables) {
  const { ofValue, ofLiteral, ofFactory } = changeFinder(variables);
  const ofProvider = (key, value) => (key === "useFactory" ? ofFactory(value) : ofValue(value));

  function ofCast(node, vague) {
    if (!isCast(node) || ts.isConstTypeReference(node.type) || isVague(node.type) !== vague) return;
    const user = ts.findAncestor(node.parent, (each) => !ts.isParenthesizedExpression(each));
    // In `(o as any).m`, the cast only opens a value.
    if (!isCast(user) && !ts.isPropertyAccessExpression(user) && !ts.isElementAccessExpression(user))
      return ofLiteral(node);
  }

  function ofDeclared(node, vague) {
    const { type } = (isAssignment(node) ? variables.declarationOf(node.left) : node) ?? {};
    if (!type || isVague(type) !== vague) return;
    if (ts.isFunctionLike(node)) return results(node).flatMap(ofLiteral);
    if (isAssignment(node)) return ofLiteral(node.right);
    if (ts.isVariableDeclaration(node) && node.initializer) return ofLiteral(node.initializer);
  }

  return {
    "module factory": (node) =>
      calls(node, /^(mock|doMock|unstable_mockModule)$/) && node.arguments[1] && ofFactory(node.arguments[1]),
    "file in __mocks__"(node) {
      if (!ts.isSourceFile(node) || !isModuleMock(node)) return;
      return descendants(node).flatMap((each) => {
        if (ts.isExportAssignment(each)) return ofValue(each.expression);
        if (isAssignment(each) && each.left.getText() === "module.exports") return ofValue(each.right);
        const isValue = each.name && variables.declarationOf(each.name) === each && isExported(each);
        return isValue ? [...rename(each.name, each), ...ofValue(each.initializer ?? each)] : [];
      });
    },
    provider(node) {
      const KEY = /^use(Value|Factory|Class)$/;
      if (ts.isPropertyAssignment(node) && KEY.test(node.name.text))
        return ofProvider(node.name.text, node.initializer);
      if (!calls(node, KEY) || !node.expression.name || !node.arguments[0]) return;
      const factory = node.arguments[0].properties?.find((member) => member.name?.text === "factory")?.initializer;
      return ofProvider(node.expression.name.text, factory ?? node.arguments[0]);
    },
    "stub's result"(node) {
      if (!node.arguments?.[0]) return;
      if (PAIRS.flat().includes(node.expression.name?.text)) return [...swapStub(node), ...ofValue(node.arguments[0])];
      return calls(node, /^(fn|mockImplementation(Once)?|calls?Fake|returnValues)$/) && ofValue(node.arguments[0]);
    },
    "spyOn or stubGlobal"(node) {
      const isName = (name) => name && ts.isStringLiteralLike(name);
      const [first, second] = node.arguments ?? [];
      if (calls(node, /^(spyOn|spyOnProperty|stub|spy)$/) && isName(second)) return rename(second, node);
      if (calls(node, /^stubGlobal$/) && isName(first) && second) return [...rename(first, node), ...ofValue(second)];
    },
    "o.m = fn()"(node) {
      if (!isAssignment(node) || ![node.right, ...variables.valuesOf(unwrap(node.right))].some(isFn)) return;
      const { name, argumentExpression: key } = unwrap(node.left);
      return rename(key && ts.isStringLiteralLike(key) ? key : name, node);
    },
    cast: (node) => ofCast(node, false),
    "declared type": (node) =>
      calls(node, /^(mock|mockDeep|createMock|fromPartial)$/) && node.typeArguments
        ? node.arguments.slice(0, 1).flatMap(ofLiteral)
        : ofDeclared(node, false),
    "as any": (node) => ofCast(node, true) ?? ofDeclared(node, true),
    "fake class"(node) {
      if (!ts.isClassLike(node)) return;
      const implementing = node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
      return (implementing || /mock|fake|stub/i.test(node.name?.text ?? "")) && ofValue(node);
    },
    createSpyObj: (node) => calls(node, /^createSpyObj$/) && ofValue(node),
    "object of fn()s": (node) =>
      ts.isObjectLiteralExpression(node) &&
      node.properties.some(({ initializer }) => initializer && isFn(initializer)) &&
      ofValue(node),
  };
}

export function findFakes(nodes, variables) {
  const expected = expectations(nodes, variables);
  const candidates = nodes.filter((node) => !expected.has(node));
  return Object.entries(idioms(variables)).flatMap(([idiom, changesOf]) =>
    candidates.flatMap((node) => {
      const changes = changesOf(node) || [];
      return changes.length > 0 ? { idiom, node, changes } : [];
    }),
  );
}

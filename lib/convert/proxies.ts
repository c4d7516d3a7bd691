// Whether a cast becomes `mock()`, which is a proxy, or `mock.data()`, which is the literal itself.
import type ts from "typescript";
import type { Project } from "../compiler";
import { skipAssertions, isLambda, isStringLiteralLike, isVariableName, nodesIn } from "../compiler/syntax";
import { BEHAVIOURS } from "./candidate";
import { isInCall } from "./exemptions";
import type { CheckedFile } from "./likely-bugs";
import { exportsIn, filesMatching } from "./other-files";
import { testquadFunctionAt, runnerCallAt } from "./runner-calls";

export const CLONES = /\b(structuredClone|postMessage|v8\.serialize|history\.(push|replace)State)$/;

/** A failed write to a frozen object or to a getter throws a different message through a proxy. */
const FREEZES = /^Object\.(freeze|seal|preventExtensions)$/;

/**
 * These treat a mock and a literal differently. A mode applies inside a literal, a matcher compares a literal's
 * members, and a query or a copy stops at a literal.
 */
const PROXY_AWARE_FUNCTIONS =
  /^(mock\.(strict|deep|chain|of|from|class|exports)|spy\.copying|when|Arg|Argument|override|resetMocks|(timeline|misses|writes|unused)Of)$/;
const PROXY_AWARE_ENTRIES = /-mock-extended$|^testquad\/substitute$/;
const NODE_PROXY_CHECKS = ["isProxy", "showProxy"];
/** A quick filter, which lets most files skip the search. */
const MAY_DETECT_PROXIES = /testquad|-mock-extended|(is|show)Proxy/;

function canDetectProxies(source: CheckedFile, file: ts.SourceFile): boolean {
  const { ts } = source;
  return (
    MAY_DETECT_PROXIES.test(file.text) &&
    nodesIn(file).some((node) => {
      const { parent } = node;
      if (isStringLiteralLike(source, node)) {
        const isLoaded = ts.isCallExpression(parent) && source.fakes.code.meaningOf(parent)?.kind === "module";
        if (
          !isLoaded &&
          !ts.isImportDeclaration(parent) &&
          !ts.isExportDeclaration(parent) &&
          parent.kind !== ts.SyntaxKind.ExternalModuleReference
        )
          return false;
        // A module that is re-exported or passed to a callback cannot be traced.
        const isPassedOn =
          ts.isExportDeclaration(parent) ||
          (isLoaded && ts.isPropertyAccessExpression(parent.parent) && parent.parent.name.text === "then");
        return PROXY_AWARE_ENTRIES.test(node.text) || (node.text === "testquad" && isPassedOn);
      }
      if (ts.isIdentifier(node) && NODE_PROXY_CHECKS.includes(node.text)) return true;
      const isName = ts.isPropertyAccessExpression(node) || isVariableName(source, node);
      return isName && PROXY_AWARE_FUNCTIONS.test(testquadFunctionAt(source, node) ?? "");
    })
  );
}

/** For each project, whether any file can detect proxies, and whether any file with exports can. */
const seen = new WeakMap<Project, { anywhere: boolean; inHelper: boolean }>();

function mayReachProxyDetection(source: CheckedFile): boolean {
  const { project, program, file } = source;
  if (!seen.has(project)) {
    const files = filesMatching(project, MAY_DETECT_PROXIES)
      .flatMap((name) => program.file(name) ?? [])
      .filter((each) => canDetectProxies(source, each));
    seen.set(project, {
      anywhere: files.length > 0,
      inHelper: files.some((file) => exportsIn({ ...source, file }).length),
    });
  }
  const { anywhere, inHelper } = seen.get(project)!;
  return canDetectProxies(source, file) || inHelper || (anywhere && exportsIn(source).length > 0);
}

/**
 * Returns a test of whether a literal can safely become a proxy. An object with an inline function equals no other and
 * cannot be cloned, so a proxy makes no difference to it.
 */
export function proxyTestFor(source: CheckedFile): (literal: ts.Expression) => boolean {
  const { ts } = source;
  if (mayReachProxyDetection(source)) return () => false;

  function isFunctionMember(member: ts.ObjectLiteralElementLike): boolean {
    // A clone skips a member whose key is a symbol.
    if (!member.name || ts.isComputedPropertyName(member.name)) return false;
    return ts.isMethodDeclaration(member) || (ts.isPropertyAssignment(member) && hasFunction(member.initializer));
  }

  function hasFunction(value: ts.Expression): boolean {
    const node = skipAssertions(source, value);
    if (ts.isObjectLiteralExpression(node)) {
      // A spread may replace what is before it.
      const members = [...node.properties];
      return members.slice(members.findLastIndex(ts.isSpreadAssignment) + 1).some(isFunctionMember);
    }
    if (ts.isArrayLiteralExpression(node)) return node.elements.some(hasFunction);
    if (ts.isCallExpression(node) && BEHAVIOURS.some((name) => name === testquadFunctionAt(source, node.expression)))
      return true;
    const [first, ...verbs] = runnerCallAt(source, node)?.path ?? [];
    return isLambda(source, node) || (first === "fn" && verbs.every((verb) => /^mock[A-Z]/.test(verb)));
  }

  return (literal) =>
    ts.isObjectLiteralExpression(literal) &&
    hasFunction(literal) &&
    !literal.getText().includes("__proto__") &&
    !literal.properties.some(ts.isGetAccessorDeclaration) &&
    ![CLONES, FREEZES].some((callee) => isInCall(source, literal, callee));
}

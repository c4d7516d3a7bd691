// Whether a cast becomes `mock()`, which is a proxy, or `mock.data()`, which is the literal itself.
import type ts from "typescript";
import { BEHAVIOURS } from "../candidate";
import type { Project } from "../../compiler";
import { isInCall } from "../exempt";
import { namesOf } from "../imports";
import { exportsIn } from "../other-files";
import { runnerCallsIn } from "../runner-calls";
import { bare, isLambda, type Source } from "../../compiler/syntax";

export const CLONES = /\b(structuredClone|postMessage|v8\.serialize|history\.(push|replace)State)$/;

/** A write that fails, to such an object or to a getter, has another message through a proxy. */
const FREEZES = /^Object\.(freeze|seal|preventExtensions)$/;

/**
 * What treats a mock and a literal differently: a mode reaches into a literal, a matcher compares its members, a query
 * or a copy stops at it. These are read from the text, since too wide a match only gives plain data.
 */
const OUR_FUNCTIONS =
  /\.(strict|deep|chain|of|from|class|exports|copying)\b|\b(when|Arg|Argument|override|resetMocks|(timeline|misses|writes|unused)Of)\b/;
const OTHER_SIGNS = /-mock-extended["']|testquad\/substitute|\b(isProxy|showProxy)\b/;

function seesProxies(text: string): boolean {
  // Of the names above, these are common ones of the language's.
  const rest = (): string => text.replace(/\b(\w*Array|Buffer|Readable|module)\.(from|of|exports)\b/g, "");
  return OTHER_SIGNS.test(text) || (text.includes("testquad") && OUR_FUNCTIONS.test(rest()));
}

/** For each project, whether any file sees proxies, and whether any that could be imported does. */
const seen = new WeakMap<Project, { anywhere: boolean; inHelper: boolean }>();

function isNearSuchCode(source: Source): boolean {
  const { project, file } = source;
  if (!seen.has(project)) {
    const texts = project.fileNames.map((name) => project.textOf(name)).filter(seesProxies);
    seen.set(project, { anywhere: texts.length > 0, inHelper: texts.some((text) => /^export\b/m.test(text)) });
  }
  const { anywhere, inHelper } = seen.get(project)!;
  return seesProxies(file.text) || inHelper || (anywhere && exportsIn(source).length > 0);
}

/** An object with a function written in it equals no other and cannot be cloned, so a proxy changes nothing. */
export function proxiesIn(source: Source): (literal: ts.Expression) => boolean {
  const { ts } = source;
  if (isNearSuchCode(source)) return () => false;
  const callOf = runnerCallsIn(source);
  const behaviours = namesOf(source, BEHAVIOURS);

  function isFunctionMember(member: ts.ObjectLiteralElementLike): boolean {
    // A clone skips a member whose key is a symbol.
    if (!member.name || ts.isComputedPropertyName(member.name)) return false;
    return ts.isMethodDeclaration(member) || (ts.isPropertyAssignment(member) && hasFunction(member.initializer));
  }

  function hasFunction(value: ts.Expression): boolean {
    const node = bare(source, value);
    if (ts.isObjectLiteralExpression(node)) {
      // A spread may replace what is before it.
      const members = [...node.properties];
      return members.slice(members.findLastIndex(ts.isSpreadAssignment) + 1).some(isFunctionMember);
    }
    if (ts.isArrayLiteralExpression(node)) return node.elements.some(hasFunction);
    if (ts.isCallExpression(node) && behaviours.includes(node.expression.getText())) return true;
    const [first, ...verbs] = callOf(node)?.path ?? [];
    return isLambda(source, node) || (first === "fn" && verbs.every((verb) => /^mock[A-Z]/.test(verb)));
  }

  return (literal) =>
    ts.isObjectLiteralExpression(literal) &&
    hasFunction(literal) &&
    !literal.getText().includes("__proto__") &&
    !literal.properties.some(ts.isGetAccessorDeclaration) &&
    ![CLONES, FREEZES].some((callee) => isInCall(source, literal, callee));
}

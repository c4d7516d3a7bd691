// The rules `wrong-type`, `wrong-async` and `wrong-nullish`: a value or a result that the real one could never be. They
// differ only in the kind of mismatch.
import type ts from "typescript";
import { ancestorsOf, withoutWrappers } from "../compiler/syntax";
import type { Fakes } from "../fakes";
import type { LinkTarget, ValueLink } from "../fakes/links";
import type { Value } from "../fakes/value";
import { isAssignment } from "../fakes/variable-index";
import type { Finding, Span } from "./finding";
import { realTargets } from "./targets";
import { describeType, describeValue, ownerOf, memberLabelOf } from "./wording";

const RECORDING_METHODS = ["push", "set", "add", "delete"];

/** @param hasStrictNulls Without `strictNullChecks`, every type allows `null` and `undefined`. */
export function wrongValues(fakes: Fakes, hasStrictNulls: boolean): Finding[] {
  const links = fakes.links.values().map((link) => ({ link, finding: findingFor(fakes, link) }));
  const fitting = new Set(links.filter(({ finding }) => !finding).map(({ link }) => link.value.node));
  // If a value fits elsewhere, or only lacks a promise, the fix belongs where it is used, so report it there.
  const findings = links.flatMap(({ link, finding }) => {
    const isShownAtUse =
      finding && (finding.rule === "wrong-async" || fitting.has(finding.node)) && link.value.kind !== "promise";
    return isShownAtUse ? { ...finding, node: link.usedAt } : (finding ?? []);
  });
  // A value that is wrong in several places needs only one fix. Keep its best finding, which is one that names a
  // member.
  const vagueness = ({ message, isStrict }: Finding): number =>
    Number(message.startsWith("The real")) + 2 * Number(isStrict);
  const best = findings.sort((a, b) => vagueness(b) - vagueness(a) || (a.message < b.message ? 1 : -1));
  return [...new Map(best.map((each) => [each.node, each])).values()]
    .filter(({ rule }) => hasStrictNulls || rule !== "wrong-nullish")
    .map((each) => ({ ...each, span: spanAround(fakes, each.node) }));
}

/**
 * Starts the range at the member's name, as the compiler does, so that one comment hides both its error and our
 * finding.
 */
function spanAround({ code: { ts } }: Fakes, node: ts.Node): Span {
  while (ts.isParenthesizedExpression(node)) node = node.expression;
  const whole = node.parent && ts.isPropertyAssignment(node.parent) ? node.parent : node;
  return { start: whole.getStart(), end: whole.end };
}

function findingFor(fakes: Fakes, link: ValueLink): Finding | undefined {
  const { value, targets: all } = link;
  const targets = realTargets(all);
  const mismatches = targets.map(({ type }) => fakes.compatibility.mismatchOf(value, type));
  if (mismatches.includes(undefined)) return undefined;
  // A cast to an inline type such as `{ mock: … }` is only a way to read from the value.
  if (
    targets.every(
      ({ isDeclaredInTest, member, type }) => isDeclaredInTest && !member && type.parts.some(({ isOpen }) => isOpen),
    )
  )
    return undefined;
  const [target] = targets;
  const isPlaceholder = value.kind === "primitive" && value.value === null && !target.isResult;
  const mismatch = isPlaceholder ? "nullish" : lacksOnlyPromise(fakes, link, target) ? "async" : mismatches[0];
  const label = memberLabelOf(fakes, target);
  const [real, fake] = [describeType(fakes, target.type), describeValue(fakes, value)];
  const opening = !label ? "The real value is" : target.isResult ? `\`${label}\` gives` : `\`${label}\` is`;
  const declared = target.member
    ? ownerOf(fakes, target.member.owner)
    : ownerOf(fakes, target.type.parts, target.type.types);
  return {
    rule: `wrong-${mismatch!}`,
    node: value.node,
    symbol: label ?? declared?.name ?? "value",
    message: `${opening} ${real}, but the fake ${target.isResult ? "gives" : "is"} ${fake}.`,
    declared,
    isStrict:
      mismatch === "nullish" ||
      targets.every(({ isDeliberate }) => isDeliberate) ||
      isPlainAction(fakes, value, target) ||
      (mismatch === "async" && isAlwaysAwaited(fakes, target)) ||
      isIncidentalResult(fakes, link) ||
      (value.kind === "stub" && !value.results.length && !target.member && mismatch === "type") ||
      isMeantToThrow(fakes, value),
  };
}

/**
 * Matches `mockReturnValue(undefined)` for a `Promise<void>`. It does not match `() => undefined`, which is just a
 * no-op.
 */
function lacksOnlyPromise(
  { code, compatibility, types }: Fakes,
  { usedAt, value }: ValueLink,
  { type }: LinkTarget,
): boolean {
  const isStubbed = code.ts.isCallExpression(usedAt.parent);
  if (!isStubbed || value.kind !== "primitive" || !type.parts.every((part) => types.isThenable(part))) return false;
  const awaited = types.awaited(type.parts);
  return !awaited || !compatibility.mismatchOf(value, awaited);
}

/** A Redux thunk is usually faked by a plain action, which the store takes just as well. */
function isPlainAction({ tracer, types }: Fakes, value: Value, { type, isResult }: LinkTarget): boolean {
  const isThunk = isResult === true && type.parts.some((part) => types.callSignatures(part).length);
  return isThunk && value.kind === "object" && tracer.membersOf(value).byName.has("type");
}

/** The `json()` of a fake for `fetch`, and a guard's `canActivate()`, are often written with no promise. */
function isAlwaysAwaited({ types }: Fakes, { member, isResult }: LinkTarget): boolean {
  if (!isResult || !member) return false;
  return member.name === "canActivate" || member.owner.some((part) => types.declares(part, "bodyUsed"));
}

/**
 * An arrow function that only records something, such as `(line) => lines.push(line)`, returns its result by accident.
 */
function isIncidentalResult({ code }: Fakes, { usedAt }: ValueLink): boolean {
  const { ts } = code;
  if (!usedAt.parent || !ts.isArrowFunction(usedAt.parent) || usedAt.parent.body !== usedAt) return false;
  const body = withoutWrappers(code, usedAt as ts.Expression);
  if (isAssignment(code, body) || body.kind === ts.SyntaxKind.DeleteExpression) return true;
  const callee = (body as Partial<ts.CallExpression>).expression;
  return (
    ts.isCallExpression(body) && ts.isPropertyAccessExpression(callee!) && RECORDING_METHODS.includes(callee.name.text)
  );
}

/** A test may pass bad input on purpose, to check that the code rejects it: `expect(() => area(…)).toThrow()`. */
function isMeantToThrow({ code }: Fakes, { node }: Value): boolean {
  const { ts } = code;
  return ancestorsOf(node).some(
    (each) =>
      ts.isCallExpression(each) &&
      ts.isPropertyAccessExpression(each.parent) &&
      /^(toThrow|rejects)/.test(each.parent.name.text) &&
      code.firstNameOf(each) === "expect",
  );
}

// Turns the compiler's errors into what a cast, a factory or a stub hides, each at its member where there is one.
import type ts from "typescript";
import { isAtImport, type Objection } from "./blame";
import type { Candidate } from "./candidate";
import type { Draft } from "./draft";
import { oneLine, type Reason } from "./reasons";
import { ancestorsOf, holds, lineOf, nodeAt, resultsOf, type Tree } from "../compiler/syntax";

/** The compiler's errors for a member that the type lacks, or for a literal with no member that it has. */
const NOT_A_MEMBER = [2353, 2559, 2561];
const NO_MODULE = [2307, 2792];
/** Those, and the ones for a module that needs an extension, has no types, or is JSON or of the other module system. */
const CANNOT_IMPORT = [...NO_MODULE, 2834, 2835, 7016, 2732, 1479, 1542];
const NO_OVERLOAD = 2769;
const CIRCULAR = [7022, 7023, 7024];

/** The errors of `isolatedDeclarations`. */
const isOfDeclaration = (code: number): boolean => code >= 9007 && code <= 9039;
const isGeneric = (text: string): boolean => text.includes("could be instantiated with");

/** @param known What is known against it, apart from the compiler's errors. */
export function explain(draft: Draft, candidate: Candidate, objections: Objection[], known: Reason[]): Reason[] {
  const { tree } = draft;
  const { form, node, typeName: type } = candidate;
  if (known[0]?.id === "component") return known;
  const noImport = objections.find((each) => isAtImport(draft, each) && (each.isNew || !holds(node, each.position)));
  if (noImport) return [{ at: node, id: "noImport", data: { error: gistOf(noImport.text) } }];

  const isTypedByVitest =
    form === "factory" && tree.ts.isCallExpression((node.parent as ts.CallExpression).arguments[0]);
  if (isTypedByVitest && !known.length && objections.every(({ code }) => code === NO_OVERLOAD))
    return [{ at: node, id: "typedByVitest" }];

  const isInside = ({ position }: Objection): boolean => holds(node, position) || position === node.end;
  const inside = objections.filter(isInside);
  const explainer = form === "factory" ? explainFactory : form === "stub" ? explainStub : explainCast;
  const outside = objections
    .filter((each) => !isInside(each))
    .map(({ position, text }): Reason => {
      const data = { type, line: String(lineOf(tree.file, position)), error: gistOf(text) };
      return {
        at: node,
        id: form === "factory" || form === "stub" ? "breaksLine" : "breaks",
        data,
        elsewhere: position,
      };
    });
  const reasons = [...explainer(tree, candidate, inside, known), ...(known.length ? [] : outside)];
  const keyOf = ({ at, data }: Reason): string => `${at.pos} ${at.end} ${data?.member}`;
  return reasons.filter((reason, index) => reasons.findIndex((each) => keyOf(each) === keyOf(reason)) === index);
}

function explainCast(tree: Tree, cast: Candidate, objections: Objection[]): Reason[] {
  const { node, typeName: type, owners, suspicions = [] } = cast;
  const reasons = objections.flatMap(({ position, code, text }): Reason | [] => {
    const at = nodeAt(tree.file, position);
    const member = [at, ...ancestorsOf(at)].find((each) => owners!.has(each)) as ts.NamedDeclaration | undefined;
    const error = gistOf(text);
    if (isOfDeclaration(code))
      return { at: node, id: "elsewhere", data: { error: `no declaration could be written: ${error}` } };
    if (suspicions.length && (!member || NOT_A_MEMBER.includes(code))) return [];
    if (member && suspicions.some(({ id, at }) => id === "notAsync" && holds(member, at.getStart()))) return [];
    if (member?.name) {
      const data = { member: member.name.getText(), type: owners!.get(member)!, error };
      if (CIRCULAR.includes(code)) return { at: member.name, id: "circular", data };
      if (NOT_A_MEMBER.includes(code) && at === member.name && data.member in Object.prototype)
        return { at, id: "undeclared", data };
      if (at.kind === tree.ts.SyntaxKind.ThisKeyword) return { at: member.name, id: "usesThis", data };
      if (returnsThis(tree, member)) return { at: member.name, id: "returnsThis", data };
      return { at: member.name, id: isGeneric(text) ? "generic" : "otherType", data };
    }
    const path = cast.form === "constant" ? [...text.matchAll(/(?:property|types of|returned by) '(.*?)' are/g)] : [];
    if (!path.length) return { at: node, id: "refused", data: { type, error } };
    const isWidened = /^Type '(string|number|boolean)' is not assignable to type '(["`\d]|true|false|\w+\.\w+')/.test(
      error,
    );
    const data = { member: [...new Set(path.map(([, name]) => name))].join("."), type, error };
    return { at: node, id: isWidened ? "widened" : "otherType", data };
  });
  return objections.length ? [...suspicions, ...reasons] : [];
}

function returnsThis(tree: Tree, member: ts.Node): boolean {
  const { ts } = tree;
  const fn = ts.isPropertyAssignment(member) ? member.initializer : member;
  const results = ts.isMethodDeclaration(fn) || ts.isFunctionExpression(fn) ? resultsOf(tree, fn) : [];
  return results.some(({ kind }) => kind === ts.SyntaxKind.ThisKeyword);
}

function explainFactory(tree: Tree, factory: Candidate, objections: Objection[], known: Reason[]): Reason[] {
  const { node, typeName: module } = factory;
  const call = node.parent as ts.CallExpression;
  if (known.some(({ id }) => id === "untypedModule")) {
    // A virtual module is not meant to exist, and the compiler knows no style sheet or picture.
    const isCode = call.arguments.length < 3 && !/\.(s?css|less|svg|png|jpe?g|gif|html|md|vue)\b/.test(module);
    const isMissing = isCode && objections.some(({ code }) => NO_MODULE.includes(code));
    return isMissing ? [{ at: call.arguments[0], id: "noModule", data: { module } }] : known;
  }
  // The module is there, but one of the tsconfigs cannot import it.
  if (objections.some(({ code }) => CANNOT_IMPORT.includes(code)))
    return [...known, { at: call.arguments[0], id: "untypedModule", data: { module } }];
  const reasons = objections.flatMap(({ position, code, text }): Reason | [] => {
    const path = membersAround(tree, nodeAt(tree.file, position), node);
    const [at, error] = [path.at(-1), gistOf(text)];
    if (!at) return known.length ? [] : { at: call.arguments[0], id: "wrongFactory", data: { module, error } };
    const names = path.map((name) => name.getText());
    if (known.some((reason) => reason.at === path[0])) return [];
    if (code === 2559 || !NOT_A_MEMBER.includes(code) || path.length === 1)
      return { at, id: "otherExport", data: { member: names.join("."), module, error } };
    return { at, id: "noMember", data: { member: names.pop()!, owner: names.join("."), module } };
  });
  return [...known, ...reasons];
}

function explainStub({ ts }: Tree, { node }: Candidate, objections: Objection[]): Reason[] {
  const member = [node, ...ancestorsOf(node)].find(ts.isPropertyAssignment)?.name.getText() ?? "the result";
  return objections.map(({ text }) => ({ at: node, id: "wrongFixture", data: { member, error: gistOf(text) } }));
}

/** The names of the members that lead to a node, outermost first. */
function membersAround({ ts }: Tree, node: ts.Node, root: ts.Node): ts.Node[] {
  const inside = [node, ...ancestorsOf(node)].filter(({ pos, end }) => root.pos <= pos && end <= root.end);
  return inside.flatMap((each) => (ts.isObjectLiteralElement(each) && each.name) || []).reverse();
}

/** Our own types, around the user's. */
const OURS =
  /\b(?:MockLiteral|MockExports|NoInfer|Some|SomeOf|Loose|Few|Member|Hidden|Mimic|Instance|Calling|FewOf)(\$\d)?</;

/** The compiler's last line is the most exact, unless it is about our types, or an optional parameter's `undefined`. */
function gistOf(text: string): string {
  const lines = text
    .split("\n")
    .map((line) =>
      line
        .replace(/'(?:MockLiteral|MockExports|Loose|Member|Some|SomeOf)<([^']*)>(?: \| undefined)?'/g, "'$1'")
        .replace(/'([^']*) \| Some<\1>(?: \| undefined)?'/g, "'$1'"),
    );
  return oneLine(lines.findLast((line) => !line.endsWith("type 'undefined'.") && !OURS.test(line)) ?? lines[0], 240);
}

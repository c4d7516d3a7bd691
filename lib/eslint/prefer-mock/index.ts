import type ts from "typescript";
import { type Context, type Rule, Typed } from "../typed";
import type { Cast } from "./casts";
import { ancestorsOf, compilerOf, isTypeScript, lineOf, nodeAt, type Source } from "./compiler";
import { calleeOf, editsFor } from "./rewrite";
import { type Objection, verdictsOn } from "./trial";

const MAX_REPORTS = 5;
/** The compiler's errors for a member that the type lacks, or for a literal with no member that it has. */
const NOT_A_MEMBER = [2353, 2559, 2561];

interface Report {
  at: ts.Node;
  messageId: string;
  data: Record<string, string>;
}

export const preferMock: Rule = {
  meta: {
    type: "problem",
    docs: { description: "Require a mock, whose members the compiler checks, in place of a cast of a literal" },
    fixable: "code",
    messages: {
      cast: "This cast keeps the compiler from checking the members. Use {{call}}({ … }).",
      unknown: "`{{member}}` is not a member of `{{type}}`.",
      private: "`{{member}}` is private in `{{type}}`.",
      protected: "`{{member}}` is protected in `{{type}}`.",
      otherType: "`{{member}}` has another type in `{{type}}`: {{error}}",
      refused: "This cast hides an error. As a mock of `{{type}}`: {{error}}",
      breaks: "With a mock of `{{type}}` in place of this cast, line {{line}} would not compile: {{error}}",
      elsewhere: "A mock could replace this cast, but {{error}}",
      noImport: "A mock could replace this cast, but testquad cannot be imported here: {{error}}",
    },
    schema: [],
  },
  defaultOptions: [],
  create(context) {
    const typed = new Typed(context);
    return {
      Program(root) {
        const { program, checker } = typed;
        const file = typed.nodeOf(root) as ts.SourceFile;
        if (isTypeScript(file)) check(context, { ts: compilerOf(program), program, checker, file });
      },
    };
  },
};

function check(context: Context, source: Source): void {
  const { imported, objections } = verdictsOn(source) ?? {};
  const locOf = (
    node: ts.Node,
  ): { start: { line: number; column: number }; end: { line: number; column: number } } => ({
    start: context.sourceCode.getLocFromIndex(node.getStart()),
    end: context.sourceCode.getLocFromIndex(node.end),
  });
  for (const [cast, against] of objections ?? []) {
    const { name, edit } = imported!;
    for (const { at, ...report } of reasonsFor(source, cast, against, edit?.start).slice(0, MAX_REPORTS))
      context.report({ loc: locOf(at), ...report });
    if (against.length) continue;
    // Each fix brings the import, so that any one can be taken alone. They overlap, so ESLint takes the rest in its next pass.
    const edits = [...(edit ? [edit] : []), ...editsFor(source, cast, name)];
    context.report({
      loc: locOf(cast.node),
      messageId: "cast",
      data: { call: oneLine(calleeOf(name, cast.typeText)) },
      fix: () => edits.map(({ start, end, text }) => ({ range: [start, end] as const, text })),
    });
  }
}

/** What a cast hides, each at its member where there is one. */
function reasonsFor(source: Source, cast: Cast, objections: Objection[], importAt: number | undefined): Report[] {
  if (!objections.length) return [];
  const { checker, file } = source;
  const nameOf = (type: ts.Type): string =>
    oneLine(type === cast.type && !cast.isUntyped ? cast.typeText! : checker.typeToString(type));
  const isInside = ({ position }: Objection): boolean => cast.node.getStart() <= position && position < cast.node.end;
  const strangers = objections.some(isInside) ? cast.strangers : [];
  const reports = new Map<ts.Node, Report>();
  const add = (at: ts.Node, messageId: string, data: Report["data"]): unknown =>
    reports.has(at) || reports.set(at, { at, messageId, data });

  for (const { name, owner, kind } of strangers) add(name, kind, { member: name.getText(), type: nameOf(owner) });
  for (const objection of objections) {
    const { position, code, text } = objection;
    const [error, type] = [gistOf(text), nameOf(cast.type)];
    const at = nodeAt(file, position);
    const member = [at, ...ancestorsOf(at)].find((node) => cast.owners.has(node)) as ts.NamedDeclaration | undefined;
    const line = String(lineOf(file, position));
    if (code === undefined) add(cast.node, "elsewhere", { error });
    else if (!isInside(objection)) add(cast.node, position === importAt ? "noImport" : "breaks", { type, line, error });
    else if (strangers.length && (!member || NOT_A_MEMBER.includes(code))) continue;
    else if (!member) add(cast.node, "refused", { type, error });
    else
      add(member.name!, "otherType", { member: member.name!.getText(), type: nameOf(cast.owners.get(member)!), error });
  }
  return [...reports.values()];
}

/** The compiler's last line is the most exact, unless it is about the `undefined` that an optional parameter takes. */
function gistOf(text: string): string {
  const lines = text.split("\n");
  const line = lines.findLast((each) => !each.endsWith("type 'undefined'.")) ?? lines[0];
  return oneLine(line.replace(/'MockLiteral<(.*)> \| undefined'/, "'$1'"), 240);
}

function oneLine(text: string, length = 80): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > length ? `${line.slice(0, length)}…` : line;
}

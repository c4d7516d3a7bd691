// Tries the fixes on the compiler itself, in a second program that shares all but the edited files with the first.
import type ts from "typescript";
import { type Cast, castsIn } from "./casts";
import { ancestorsOf, isTypeScript, nodeAt, type Source, statementOf } from "./compiler";
import { type Import, importFor } from "./import";
import { changesOfMeaningIn } from "./meaning";
import { changedExports, sharedGlobalOf } from "./other-files";
import { applied, type Edit, editedPosition, editsFor, originalPosition } from "./rewrite";

/** A reason to keep a cast, at its position in the file as it is. A new error in that file has the compiler's `code`. */
export interface Objection {
  readonly position: number;
  readonly code?: number;
  readonly text: string;
}

export interface Verdicts {
  readonly imported: Import;
  /** For each cast, why it has to stay. With no objection, it can go. */
  readonly objections: Map<Cast, Objection[]>;
}

/** A file's casts, and the edits that replace them all. */
interface Plan {
  readonly source: Source;
  readonly casts: Cast[];
  readonly imported: Import;
  readonly edits: Edit[];
}

function planFor(source: Source, casts: Cast[], imported = importFor(source, casts[0].node.getStart())): Plan {
  const edits = casts.flatMap((cast) => editsFor(source, cast, imported.name));
  return { source, casts, imported, edits: imported.edit ? [imported.edit, ...edits] : edits };
}

/** A second program starts with no types worked out. So past this many files, as in a run over a project, all share one. */
const TRIED_ALONE = 1;
const progress = new WeakMap<
  ts.Program,
  { files: Set<ts.SourceFile>; shared?: { plans: Plan[]; program: ts.Program } }
>();

export function verdictsOn(source: Source): Verdicts | undefined {
  if (!progress.has(source.program)) progress.set(source.program, { files: new Set() });
  const state = progress.get(source.program)!;
  let plan = state.shared?.plans.find((each) => each.source.file === source.file);
  if (plan) return judge(plan, state.shared!.program);

  const casts = castsIn(source);
  if (!casts.length) return undefined;
  plan = planFor(source, casts);
  if (state.shared || state.files.add(source.file).size <= TRIED_ALONE) return judge(plan, programWith([plan]));
  const others = source.program.getRootFileNames().flatMap((name) => {
    const file = source.program.getSourceFile(name);
    const casts = file && !state.files.has(file) && isTypeScript(file) ? castsIn({ ...source, file }) : [];
    return casts.length ? planFor({ ...source, file: file! }, casts) : [];
  });
  state.shared = { plans: [plan, ...others], program: programWith([plan, ...others]) };
  return judge(plan, state.shared.program);
}

function programWith(plans: Plan[]): ts.Program {
  const { ts, program } = plans[0].source;
  const options = program.getCompilerOptions();
  const texts = new Map(plans.map(({ source: { file }, edits }) => [file, applied(file.text, edits)]));
  const disk = ts.createCompilerHost(options, true);
  const { isSourceOfProjectReferenceRedirect: isReferenced } = program as {
    isSourceOfProjectReferenceRedirect?: (name: string) => boolean;
  };
  const host: ts.CompilerHost & { useSourceOfProjectReferenceRedirect(): boolean } = {
    ...disk,
    getCurrentDirectory: () => program.getCurrentDirectory(),
    fileExists: (name) => program.getSourceFile(name) !== undefined || disk.fileExists(name),
    useSourceOfProjectReferenceRedirect: () =>
      program.getSourceFiles().some(({ fileName }) => isReferenced?.(fileName)),
    getSourceFile(name, version) {
      const file: (ts.SourceFile & { redirectInfo?: { unredirected: ts.SourceFile } }) | undefined =
        program.getSourceFile(name);
      if (!file) return disk.getSourceFile(name, version);
      // A second copy of a package is kept as a pointer to the first.
      return texts.has(file)
        ? ts.createSourceFile(name, texts.get(file)!, version, true)
        : (file.redirectInfo?.unredirected ?? file);
    },
  };
  const projectReferences = program.getProjectReferences() ?? [];
  return ts.createProgram({
    rootNames: program.getRootFileNames(),
    options,
    host,
    oldProgram: program,
    ...(projectReferences.length && { projectReferences }),
  });
}

/** Takes out each cast that is objected to, and tries the rest again wherever that could change their verdict. */
function judge(plan: Plan, program: ts.Program): Verdicts {
  const { source, imported } = plan;
  const objections = new Map(plan.casts.map((cast): [Cast, Objection[]] => [cast, []]));
  const changeOfMeaning = changesOfMeaningIn(source);
  for (;;) {
    let isSettled = true;
    const changes = plan.casts.flatMap((cast) => {
      const text = changeOfMeaning(cast);
      return text ? { position: cast.node.getStart(), text } : [];
    });
    const found: Objection[] = [...changes, ...newErrors(plan, program), ...harmElsewhere(plan, program)];
    const holderOf = ({ position }: Objection): Cast | undefined =>
      plan.casts.findLast(({ node }) => holds(node, position));
    for (const objection of found) objections.get(holderOf(objection)!)?.push(objection);
    // An error elsewhere may only follow from one of those.
    const strays = found.filter((objection) => !holderOf(objection));
    if (strays.length) isSettled = false;
    if (strays.length === found.length)
      for (const objection of strays)
        for (const cast of suspectsFor(plan, objection)) objections.get(cast)!.push(objection);

    const left = plan.casts.filter((cast) => !objections.get(cast)!.length);
    const failed = plan.casts.filter((cast) => !left.includes(cast));
    isSettled &&= !failed.some((cast) => left.some((other) => dependsOn(source, other, cast)));
    if (isSettled || !left.length) return { imported, objections };
    plan = planFor(source, left, imported);
    program = programWith([plan]);
  }
}

function holds(node: ts.Node, position: number): boolean {
  return node.getStart() <= position && position < node.end;
}

/** A mock with no type of its own takes it from its place, and the compiler stops at a call's first wrong argument. */
function dependsOn(source: Source, cast: Cast, failed: Cast): boolean {
  const isBeside = statementOf(source, cast.node) === statementOf(source, failed.node);
  return (
    cast.isUntyped && (holds(failed.node, cast.node.getStart()) || (failed.isUntyped && (isBeside || !failed.isLocal)))
  );
}

/** The casts to blame for an error outside them all: those in the smallest node around it that has any. */
function suspectsFor({ source, casts, imported }: Plan, { position }: Objection): Cast[] {
  if (position === imported.edit?.start) return casts;
  const at = nodeAt(source.file, position);
  const statement = statementOf(source, at);
  for (const node of [at, ...ancestorsOf(at)]) {
    const inside = casts.filter((cast) => holds(node, cast.node.getStart()));
    const isNear = statement.pos <= node.pos && node.end <= statement.end;
    const suspects = inside.filter(({ isLocal }) => isNear || !isLocal);
    if (suspects.length) return suspects;
  }
  return casts;
}

function harmElsewhere({ source, casts, imported }: Plan, program: ts.Program): Objection[] {
  const name = imported.edit && sharedGlobalOf(source);
  if (name)
    return [
      { position: imported.edit.start, text: `an import here would hide the global \`${name}\` from other files.` },
    ];
  if (casts.every(({ isLocal }) => isLocal)) return [];
  const edited = { ...source, checker: program.getTypeChecker(), file: program.getSourceFile(source.file.fileName)! };
  return changedExports(source, edited).map((each) => ({
    position: each.getStart(),
    text: "it would change the type of an export.",
  }));
}

function newErrors({ source, casts, edits }: Plan, program: ts.Program): Objection[] {
  const { ts, file } = source;
  const edited = { ...source, file: program.getSourceFile(file.fileName)! };
  const errorsIn = (each: Source, checked: ts.Program, statements: ts.Node[]): readonly ts.Diagnostic[] => {
    // From TypeScript 5.6 it can check just these, as it does for an editor. An earlier one checks the whole file.
    const check = checked.getSemanticDiagnostics as (
      file: ts.SourceFile,
      token: undefined,
      nodes?: ts.Node[],
    ) => ts.Diagnostic[];
    const only = casts.every(({ isLocal }) => isLocal) ? [...new Set(statements)] : undefined;
    return [...checked.getSyntacticDiagnostics(each.file), ...check(each.file, undefined, only)];
  };
  const statements = casts.map(({ node }) => statementOf(source, node));
  const moved = casts.map(({ literal }) => nodeAt(edited.file, editedPosition(literal.getStart() + 1, edits) - 1));
  const imports = edited.file.statements.filter(
    (each) => ts.isImportDeclaration(each) || ts.isImportEqualsDeclaration(each),
  );
  const after = errorsIn(edited, program, [
    ...imports.filter((each) => each.getText().includes("testquad")),
    ...moved.map((node) => statementOf(edited, node)),
  ]);
  const objections = after.map(({ start = 0, code, messageText }) => ({
    position: originalPosition(start, edits),
    code,
    text: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
  const before = objections.length ? errorsIn(source, source.program, statements) : [];
  return objections.filter(({ position, code }) => !before.some((old) => old.start === position && old.code === code));
}

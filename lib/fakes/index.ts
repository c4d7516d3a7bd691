// Finds the fakes in test code, and links each to the real thing that it stands for.
// A fake is any value that a test passes in place of a real one. It "stands for" the type that the real one would have.
import type ts from "typescript";
import type { Program, ResolveModule, TsApi } from "../compiler";
import { nodesIn } from "../compiler/syntax";
import { Annotations } from "./annotations";
import { TestCode } from "./code";
import { Compatibility } from "./compatibility";
import { ValueTracer } from "./tracer";
import { Injections } from "./injections";
import { Links } from "./links";
import { type ModuleMock, ModuleMocks } from "./module-mocks";
import { Modules } from "./modules";
import { Providers } from "./providers";
import { nodesUsedBy } from "./used-nodes";
import { type RealType, RealTypes } from "./real-type";
import { Sites } from "./sites";
import { Tokens } from "./tokens";
import { UsageSites } from "./usage-sites";
import { VariableIndex } from "./variable-index";

export interface FindFakesInput {
  readonly ts: TsApi;
  readonly program: Program;
  readonly resolveModule: ResolveModule;
  /** The tests, and their helpers. */
  readonly testCode: readonly ts.SourceFile[];
  /** Set this to find only one file's fakes. The helper code that the file does not use is then skipped. */
  readonly only?: ts.SourceFile;
  /** Limits the findings to some code. The types of real values outside that code are not computed. */
  readonly isWanted?: (node: ts.Node) => boolean;
  /** Caches about the real code, reused from another file of the same program. */
  readonly types?: RealTypes;
  readonly injections?: Injections;
}

export interface Fakes {
  readonly code: TestCode;
  readonly types: RealTypes;
  readonly annotations: Annotations;
  readonly tracer: ValueTracer;
  readonly compatibility: Compatibility;
  readonly links: Links;
  readonly modules: Modules;
  readonly moduleMocks: readonly ModuleMock[];
  /** Links one value to one type, independently of all other links. */
  walk(node: ts.Node, type: RealType): Links;
  /** The files on which the compiler or this code threw, each with its error. */
  readonly failed: ReadonlyMap<ts.SourceFile, unknown>;
}

export function findFakes(input: FindFakesInput): Fakes {
  const { ts, program, resolveModule, testCode, only, injections = new Injections(ts, program) } = input;
  const code = new TestCode(ts, program, new Set(testCode));
  const types = input.types ?? new RealTypes(code);
  const [annotations, modules, variables] = [
    new Annotations(code, types),
    new Modules(code, types, resolveModule),
    new VariableIndex(code),
  ];
  const tokens = new Tokens(code, types, injections);
  const tracer = new ValueTracer(code, types, annotations, modules, variables, tokens);
  const compatibility = new Compatibility(code, types, tracer);
  const links = new Links(code, types, tracer, compatibility, input.isWanted);
  const usageSites = new UsageSites(code, types, tracer, links);
  const sites = new Sites({
    code,
    types,
    annotations,
    tracer,
    links,
    usageSites,
    providers: new Providers(code, tracer, links, tokens),
  });
  const mocks = new ModuleMocks(code, types, tracer, modules);

  const [moduleMocks, failed] = [[] as ModuleMock[], new Map<ts.SourceFile, unknown>()];
  const used = only && nodesUsedBy(code, only);
  const nodes = new Map(
    testCode.map((file) => [
      file,
      (used ? (used.get(file) ?? []) : nodesIn(file)).filter((node) => mayBeSite(ts, node)),
    ]),
  );
  function forEachNode(visit: (node: ts.Node) => void): void {
    for (const [file, all] of nodes) {
      try {
        if (!failed.has(file)) all.forEach(visit);
        links.finish();
      } catch (error) {
        failed.set(file, error);
        tracer.clearCache();
      }
    }
  }

  forEachNode((node) => variables.note(node));
  forEachNode((node) => sites.prepare(node));
  tracer.clearCache();
  forEachNode((node) => {
    const mock = mocks.at(node);
    if (mock) moduleMocks.push(mock);
    if (mock) sites.module(mock);
    else sites.visit(node);
  });
  function walk(node: ts.Node, type: RealType): Links {
    const alone = new Links(code, types, tracer, compatibility);
    alone.link({ node, frame: undefined }, { type });
    alone.finish();
    return alone;
  }
  return { code, types, annotations, tracer, compatibility, links, modules, moduleMocks, walk, failed };
}

function mayBeSite(ts: TsApi, node: ts.Node): boolean {
  const isSite =
    ts.isCallOrNewExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isBinaryExpression(node) ||
    ts.isJsxOpeningLikeElement(node);
  return (
    isSite ||
    ts.isClassDeclaration(node) ||
    ts.isClassExpression(node) ||
    ts.isSourceFile(node) ||
    (node as ts.VariableDeclaration).type !== undefined
  );
}

// The modules that test code mocks: with a call such as `vi.mock`, or with a file in `__mocks__`.
import type ts from "typescript";
import { importedPathsIn } from "../compiler/syntax";
import type { TestCode } from "./code";
import type { ValueTracer } from "./tracer";
import type { Modules, RealModule } from "./modules";
import type { RealType, RealTypes } from "./real-type";
import type { NodeInFrame } from "./value";
import type { ModuleMockTraits } from "./libraries";

export interface ModuleMock extends ModuleMockTraits {
  /** The path as it is written. A file in `__mocks__` has none. */
  readonly path: ts.StringLiteralLike | undefined;
  readonly real: RealModule | undefined;
  readonly type: RealType | undefined;
  /** What the factory returns. This is empty for an automock. */
  readonly exports: readonly NodeInFrame[];
}

export class ModuleMocks {
  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly tracer: ValueTracer,
    private readonly modules: Modules,
  ) {}

  at(node: ts.Node): ModuleMock | undefined {
    const { ts } = this.code;
    return ts.isCallExpression(node) ? this.inCall(node) : ts.isSourceFile(node) ? this.inFile(node) : undefined;
  }

  private inCall(call: ts.CallExpression): ModuleMock | undefined {
    const { code, tracer, modules } = this;
    const [meaning, path] = [code.meaningOf(call), code.origins.pathIn(call)];
    if (meaning?.kind !== "mockModule" || !path) return undefined;
    const [factory, options] = call.arguments
      .slice(1)
      .map((node) => tracer.frames.framesAt(call).flatMap((frame) => tracer.valuesOf({ node, frame })));
    const virtual = tracer.read(options ?? [], "virtual", { node: call, frame: undefined });
    if (virtual.some((each) => each.kind !== "primitive" || each.value)) return undefined;
    const exports = (factory ?? []).flatMap((each) => {
      if (each.kind === "function") return tracer.resultsOf(each);
      const { byName } = tracer.membersOf(each);
      return (meaning.exportsIn ?? []).flatMap((name) => byName.get(name) ?? []).map(({ value }) => value);
    });
    const real = modules.at(path.text, call.getSourceFile());
    return {
      path,
      real,
      type: exports.length ? modules.typeOf(real) : undefined,
      exports,
      mayBeDefault: meaning.mayBeDefault,
      mayKeepOthers: meaning.mayKeepOthers,
    };
  }

  private inFile(file: ts.SourceFile): ModuleMock | undefined {
    const real = pathsMockedBy(file.fileName)
      .map((path) => this.modules.at(path, file))
      .find((each) => each && each.fileName !== file.fileName);
    if (!real) return undefined;
    const [knownValue, type] = [this.tracer.instanceOf({ node: file, frame: undefined }), this.modules.typeOf(real)];
    // Many projects keep plain fixtures in `__mocks__`, and one of them may happen to share a module's name.
    const names = [...this.tracer.membersOf(knownValue).byName.keys()];
    const isAlike = names.some((name) => type?.parts.some((part) => this.types.declares(part, name)));
    if (!isAlike && this.isImported(file)) return undefined;
    return { path: undefined, real, type, exports: [{ node: file, frame: undefined, knownValue }], mayBeDefault: true };
  }

  private isImported({ fileName }: ts.SourceFile): boolean {
    const { files } = this.code;
    const stem = /([^/]*)\.\w+$/.exec(fileName)![1];
    return [...files].some((file) =>
      importedPathsIn(this.code, file).some(
        (path) => (stem === "index" || path.includes(stem)) && this.modules.at(path, file)?.fileName === fileName,
      ),
    );
  }
}

/** A file in `__mocks__` stands for the module beside that folder, or else for a package. */
export function pathsMockedBy(fileName: string): string[] {
  const path = /\/__mocks__\/(.*)\.[^./]+$/.exec(fileName)?.[1];
  if (!path) return [];
  return path.includes("/") ? [path.replace(/\/index$/, "")] : [`../${path}`, path];
}

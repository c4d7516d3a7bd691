// Resolves an import path to the real module.
import type ts from "typescript";
import type { ResolveModule, TsSymbol } from "../compiler";
import type { TestCode } from "./code";
import type { RealType, RealTypes } from "./real-type";

export interface RealModule {
  /** This is undefined for a `declare module`. */
  readonly fileName: string | undefined;
  /** This is undefined for an asset, for plain JavaScript, and for a module that the program has not loaded. */
  readonly symbol: TsSymbol | undefined;
}

export function isProjectSource(fileName: string): boolean {
  return !/\/node_modules\/|\.d\.[cm]?ts$/.test(fileName);
}

export class Modules {
  private readonly found = new Map<string, RealModule | undefined>();
  private ambient: Map<string, TsSymbol> | undefined;

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly resolve: ResolveModule,
  ) {}

  at(path: string, { fileName }: ts.SourceFile): RealModule | undefined {
    const key = `${fileName.slice(0, fileName.lastIndexOf("/"))} ${path}`;
    if (!this.found.has(key)) this.found.set(key, this.find(path, fileName));
    return this.found.get(key);
  }

  /** The type that `import * as` would have. */
  typeOf(module: RealModule | undefined): RealType | undefined {
    const { checker, program } = this.code;
    if (!module?.symbol) return undefined;
    return this.types.of(checker.getTypeOfSymbol(program.exportEqualsOf(module.symbol) ?? module.symbol), {
      isConstant: true,
    });
  }

  private find(path: string, from: string): RealModule | undefined {
    const { checker, program } = this.code;
    const fileName = this.resolve(path, from);
    const symbol = fileName && /\.(tsx|[cm]?ts)$/.test(fileName) ? program.moduleSymbolOf(fileName) : undefined;
    this.ambient ??= new Map(checker.getAmbientModules().map((each) => [each.name.slice(1, -1), each]));
    const ambient = this.ambient.get(path);
    if (ambient) return { fileName: undefined, symbol: ambient };
    return fileName === undefined ? undefined : { fileName, symbol };
  }
}

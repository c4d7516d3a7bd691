// Finds the type that a NestJS or Angular provider's token injects.
import type ts from "typescript";
import type { TestCode } from "./code";
import type { Injections } from "./injections";
import type { RealType, RealTypes } from "./real-type";

const INJECTORS = /\/(@nestjs\/(core|testing|common)|@angular\/core)\//;

export class Tokens {
  private readonly known = new Map<unknown, RealType | undefined>();

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly injections: Injections,
  ) {}

  typeOf(token: ts.Expression): RealType | undefined {
    const key = this.injections.keyOf(token);
    if (key === undefined) return undefined;
    if (!this.known.has(key)) this.known.set(key, this.ownTypeOf(token) ?? this.injectedTypeOf(key));
    return this.known.get(key);
  }

  /** The type that `module.get(token)` or `TestBed.inject(token)` returns. */
  typeInjectedBy(call: ts.CallExpression, typeOf: (node: ts.Node) => RealType | undefined): RealType | undefined {
    const { ts, program } = this.code;
    const [callee, [token]] = [call.expression, call.arguments];
    if (!token || !ts.isPropertyAccessExpression(callee) || !["get", "inject"].includes(callee.name.text))
      return undefined;
    const isInjector = typeOf(callee.expression)?.parts.some(({ type }) => {
      const symbol = program.symbolOf(type);
      return symbol && program.declaringFilesOf(symbol).some((name) => INJECTORS.test(name));
    });
    return isInjector ? this.typeOf(token) : undefined;
  }

  /** A class's instance, or the `T` of an `InjectionToken<T>`. */
  private ownTypeOf(token: ts.Expression): RealType | undefined {
    const { types, code } = this;
    const parts = types.at(token)?.parts;
    if (parts?.length !== 1 || parts[0].kind !== "object") return undefined;
    if (code.program.symbolOf(parts[0].type)?.name === "InjectionToken") return types.typeArgument(parts);
    return types.instanceType(parts);
  }

  private injectedTypeOf(key: unknown): RealType | undefined {
    const points = this.injections.injectionPointsOf(key);
    return this.types.unionOf(
      points.map((each) => this.types.of(this.code.checker.getTypeAtLocation(each), { isGeneric: true })),
    );
  }
}

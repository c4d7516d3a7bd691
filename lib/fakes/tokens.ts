// What the token of a NestJS or Angular provider stands for.
import type ts from "typescript";
import { isText, withoutWrappers } from "../compiler/syntax";
import type { TestCode } from "./code";
import type { RealType, RealTypes } from "./real-type";
import { append } from "./writes";

const INJECTORS = /\/(@nestjs\/(core|testing|common)|@angular\/core)\//;

export class Tokens {
  private injected: Map<unknown, ts.Node[]> | undefined;
  private readonly known = new Map<unknown, RealType | undefined>();
  private readonly ids = new Map<unknown, number>();

  /** @param sources The project's own files. */
  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly sources: () => ts.SourceFile[],
  ) {}

  typeOf(token: ts.Expression): RealType | undefined {
    const key = this.keyOf(token);
    if (key === undefined) return undefined;
    if (!this.known.has(key)) this.known.set(key, this.ownTypeOf(token) ?? this.injectedTypeOf(key));
    return this.known.get(key);
  }

  /** What `module.get(token)` or `TestBed.inject(token)` gives. */
  typeAskedBy(call: ts.CallExpression, typeOf: (node: ts.Node) => RealType | undefined): RealType | undefined {
    const { ts, program } = this.code;
    const [callee, [token]] = [call.expression, call.arguments];
    if (!token || !ts.isPropertyAccessExpression(callee) || !["get", "inject"].includes(callee.name.text))
      return undefined;
    const isInjector = typeOf(callee.expression)?.parts.some(({ type }) => {
      const symbol = program.symbolOf(type);
      return symbol && program.fileNamesOf(symbol).some((name) => INJECTORS.test(name));
    });
    return isInjector ? this.typeOf(token) : undefined;
  }

  /** A class's instance, or the `T` of an `InjectionToken<T>`. */
  private ownTypeOf(token: ts.Expression): RealType | undefined {
    const { types, code } = this;
    const parts = types.of(code.checker.getTypeAtLocation(token))?.parts;
    if (parts?.length !== 1 || parts[0].kind !== "object") return undefined;
    if (code.program.symbolOf(parts[0].type)?.name === "InjectionToken") return types.typeArgument(parts);
    return types.instance(parts);
  }

  private injectedTypeOf(key: unknown): RealType | undefined {
    const places = (this.injected ??= this.findInjections()).get(key) ?? [];
    return this.types.either(
      places.map((each) => this.types.of(this.code.checker.getTypeAtLocation(each), { isGeneric: true })),
    );
  }

  /** The names of the parameters and properties that have a decorator such as `@Inject(token)`. */
  private findInjections(): Map<unknown, ts.Node[]> {
    const { ts } = this.code;
    const found = new Map<unknown, ts.Node[]>();
    const classes = this.sources().flatMap(({ statements }) => statements.filter(ts.isClassDeclaration));
    const places = classes.flatMap(({ members }) =>
      members.flatMap((each): readonly ts.NamedDeclaration[] =>
        ts.isConstructorDeclaration(each) ? each.parameters : [each],
      ),
    );
    for (const place of places) {
      for (const { expression: call } of (place as ts.ParameterDeclaration).modifiers?.filter(ts.isDecorator) ?? []) {
        if (
          !ts.isCallExpression(call) ||
          !ts.isIdentifier(call.expression) ||
          !call.expression.text.startsWith("Inject")
        )
          continue;
        const kind = call.expression.text.slice("Inject".length);
        const key = kind ? this.keyOfCall(kind, call) : call.arguments[0] && this.keyOf(call.arguments[0]);
        if (key !== undefined && place.name) append(found, key, place.name);
      }
    }
    return found;
  }

  /** The same for two expressions that give one token. */
  private keyOf(expression: ts.Expression): unknown {
    const { ts, checker } = this.code;
    const token = withoutWrappers(this.code, expression);
    if (isText(this.code, token)) return `"${token.text}`;
    if (ts.isCallExpression(token)) {
      // `getRepositoryToken(User)` is the token of `@InjectRepository(User)`.
      const kind = /^get(\w+)Token$/.exec(token.expression.getText())?.[1];
      return kind && this.keyOfCall(kind, token);
    }
    // `User.name` is a string, and every class has that member.
    if (ts.isPropertyAccessExpression(token) && token.name.text === "name")
      return this.keyOfCall("name", { arguments: [token.expression] });
    const symbol = checker.getSymbolAtLocation(token);
    if (!symbol) return undefined;
    const { value } = checker.getTypeAtLocation(token);
    if (typeof value === "string") return `"${value}`;
    const declared = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return this.code.program.fileNamesOf(declared).length ? declared : undefined;
  }

  private keyOfCall(kind: string, call: { readonly arguments: readonly ts.Expression[] }): string | undefined {
    const keys = call.arguments.map((each) => this.keyOf(each));
    return keys.includes(undefined)
      ? undefined
      : `${kind}(${keys.map((key) => this.ids.get(key) ?? this.ids.set(key, this.ids.size).size - 1).join()})`;
  }
}

// Finds where the project's classes inject each dependency-injection token.
import type ts from "typescript";
import type { Program, TsApi } from "../compiler";
import { isStringLiteralLike, withoutAlias, withoutWrappers } from "../compiler/syntax";
import { isProjectSource } from "./modules";
import { append } from "./variable-index";

export class Injections {
  private points: Map<unknown, ts.Node[]> | undefined;
  private readonly ids = new Map<unknown, number>();

  constructor(
    readonly ts: TsApi,
    private readonly program: Program,
  ) {}

  /** @param key A token's key, from `keyOf`. */
  injectionPointsOf(key: unknown): readonly ts.Node[] {
    return (this.points ??= this.findAll()).get(key) ?? [];
  }

  /** The names of the parameters and properties that have a decorator such as `@Inject(token)`. */
  private findAll(): Map<unknown, ts.Node[]> {
    const { ts, program } = this;
    const found = new Map<unknown, ts.Node[]>();
    const classes = program
      .fileNames()
      .filter(isProjectSource)
      .map((name) => program.file(name)!)
      .flatMap(({ statements }) => statements.filter(ts.isClassDeclaration));
    const points = classes.flatMap(({ members }) =>
      members.flatMap((each): readonly ts.NamedDeclaration[] =>
        ts.isConstructorDeclaration(each) ? each.parameters : [each],
      ),
    );
    for (const point of points) {
      for (const { expression: call } of (point as ts.ParameterDeclaration).modifiers?.filter(ts.isDecorator) ?? []) {
        if (
          !ts.isCallExpression(call) ||
          !ts.isIdentifier(call.expression) ||
          !call.expression.text.startsWith("Inject")
        )
          continue;
        const kind = call.expression.text.slice("Inject".length);
        const key = kind ? this.keyOfCall(kind, call) : call.arguments[0] && this.keyOf(call.arguments[0]);
        if (key !== undefined && point.name) append(found, key, point.name);
      }
    }
    return found;
  }

  /** Returns the same key for any two expressions that evaluate to the same token. */
  keyOf(expression: ts.Expression): unknown {
    const [{ ts }, { checker }] = [this, this.program];
    const token = withoutWrappers(this, expression);
    if (isStringLiteralLike(this, token)) return `"${token.text}`;
    if (ts.isCallExpression(token)) {
      // `getRepositoryToken(User)` is the token of `@InjectRepository(User)`.
      const kind = /^get(\w+)Token$/.exec(token.expression.getText())?.[1];
      return kind && this.keyOfCall(kind, token);
    }
    // `User.name` is keyed by its class, because the `name` property itself is shared by every class.
    if (ts.isPropertyAccessExpression(token) && token.name.text === "name")
      return this.keyOfCall("name", { arguments: [token.expression] });
    const symbol = checker.getSymbolAtLocation(token);
    if (!symbol) return undefined;
    const { value } = checker.getTypeAtLocation(token);
    if (typeof value === "string") return `"${value}`;
    const declared = withoutAlias({ ts, checker }, symbol);
    return this.program.declaringFilesOf(declared).length ? declared : undefined;
  }

  private keyOfCall(kind: string, call: { readonly arguments: readonly ts.Expression[] }): string | undefined {
    const keys = call.arguments.map((each) => this.keyOf(each));
    return keys.includes(undefined)
      ? undefined
      : `${kind}(${keys.map((key) => this.ids.get(key) ?? this.ids.set(key, this.ids.size).size - 1).join()})`;
  }
}

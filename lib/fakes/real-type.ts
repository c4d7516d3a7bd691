// The type of the real thing that a fake stands for.
import type ts from "typescript";
import type { Signature, Type } from "../compiler";
import type { TestCode } from "./code";
import { STUB_MARKER_MEMBERS } from "./libraries";

/** One member of a real type's union, or the whole type if it is not a union. */
export interface TypePart {
  readonly type: Type;
  readonly kind: "string" | "number" | "boolean" | "bigint" | "symbol" | "nullish" | "object";
  /** The value, if this is a literal type. */
  readonly literal?: unknown;
  /** Whether the real value may have more members than this type, as when the type is a generic constraint. */
  readonly isOpen: boolean;
  /** Whether it comes from a generic function, whose type arguments we do not know. */
  readonly isGeneric: boolean;
  /** Whether it is a module's constant. Tests mock those to change their value, so `literal` is not enforced. */
  readonly isConstant: boolean;
}

/** The type that a fake has to fit. Where any value would fit, or the type is unknown, `undefined` is used instead. */
export interface RealType {
  readonly parts: readonly TypePart[];
  /** The types as they were declared, for messages. */
  readonly types: readonly Type[];
}

type Traits = Pick<TypePart, "isOpen" | "isGeneric" | "isConstant">;

const PLAIN: Traits = { isOpen: false, isGeneric: false, isConstant: false };
/**
 * A union with more object types than this is taken to allow anything. A generic builder's overloads multiply at every
 * step.
 */
const MAX_OBJECTS = 100;

/**
 * A real value of these types nearly always has extra members, because it is of a subtype or scripts have added to it.
 */
const BASE_TYPES = new Set(["Error", "Event", "EventTarget", "Node", "Element", "HTMLElement", "Window", "Navigator"]);

/**
 * Asks the checker about real types. The same question always returns the same object, which lets a walk detect cycles.
 */
export class RealTypes {
  private readonly byType = new Map<Type, (RealType | undefined)[]>();
  private readonly byNode = new Map<ts.Node, RealType | undefined>();
  private readonly ids = new Map<RealType, number>();
  private readonly unions = new Map<string, RealType | undefined>();
  private readonly answers = new Map<TypePart, Map<string, unknown>>();

  constructor(private readonly code: Pick<TestCode, "ts" | "program" | "checker" | "isTestFile">) {}

  of(type: Type | undefined, traits: Partial<Traits> = PLAIN): RealType | undefined {
    if (!type) return undefined;
    const { isOpen = false, isGeneric = false, isConstant = false } = traits;
    const index = +isOpen + 2 * +isGeneric + 4 * +isConstant;
    let known = this.byType.get(type);
    if (!known) this.byType.set(type, (known = []));
    if (!(index in known)) {
      const parts = this.partsOf(type, { isOpen, isGeneric, isConstant });
      known[index] = parts?.length && !isTooWide(parts) ? { parts, types: [type] } : undefined;
    }
    return known[index];
  }

  /**
   * The type of a node. It is cached, because the compiler would check the expression again each time, and an
   * expression in a helper is asked about once for each call.
   */
  at(node: ts.Node): RealType | undefined {
    if (!this.byNode.has(node)) this.byNode.set(node, this.of(this.code.checker.getTypeAtLocation(node)));
    return this.byNode.get(node);
  }

  /** The union of these types. It is unknown if any of them is. */
  unionOf(all: readonly (RealType | undefined)[]): RealType | undefined {
    if (all.includes(undefined)) return undefined;
    const distinct = [...new Set(all as RealType[])];
    if (distinct.length < 2) return distinct[0];
    const key = distinct.map((each) => this.ids.get(each) ?? this.ids.set(each, this.ids.size).size - 1).join();
    if (!this.unions.has(key)) {
      const parts = [...new Set(distinct.flatMap(({ parts }) => parts))];
      const types = [...new Set(distinct.flatMap(({ types }) => types))];
      this.unions.set(key, isTooWide(parts) ? undefined : { parts, types });
    }
    return this.unions.get(key);
  }

  /** The same type, but allowing a fake to have extra members. */
  asOpen({ parts }: RealType): RealType | undefined {
    return this.unionOf(parts.map((part) => this.of(part.type, { ...part, isOpen: true })));
  }

  /** The same type with `isConstant` set, as for a module's exports. */
  asConstant({ parts }: RealType): RealType | undefined {
    return this.unionOf(parts.map((part) => this.of(part.type, { ...part, isConstant: true })));
  }

  hasMember(part: TypePart, name: string): boolean {
    return this.memberType(part, name) !== undefined;
  }

  /**
   * Whether a renamed member would go unnoticed. A pure dictionary does not count, since it has no member to rename.
   */
  takesAnyName(part: TypePart): boolean {
    if (part.isOpen || part.kind !== "object") return true;
    return this.hasMember(part, " ") && this.names(part).length > 0;
  }

  /** Whether it declares a member with this name. An index signature does not count. */
  declares(part: TypePart, name: string): boolean {
    return this.memoize(part, `has ${name}`, () => this.code.checker.getPropertyOfType(part.type, name) !== undefined);
  }

  /** The type of a member, across the parts that have it. */
  member(parts: readonly TypePart[], name: string): RealType | undefined {
    const owners = parts.filter((part) => part.kind === "object" && this.hasMember(part, name));
    return this.unionOf(owners.map((part) => this.of(this.memberType(part, name), { ...part, isOpen: false })));
  }

  item(parts: readonly TypePart[], index: number): RealType | undefined {
    return this.unionOf(
      parts.map((part) => {
        const isTuple = this.declares(part, String(index));
        return this.of(isTuple ? this.memberType(part, String(index)) : this.itemType(part), {
          ...part,
          isOpen: false,
        });
      }),
    );
  }

  itemType(part: TypePart): Type | undefined {
    return this.memoize(part, "item", () => part.type.getNumberIndexType());
  }

  callSignatures(part: TypePart): readonly Signature[] {
    return this.memoize(part, "calls", () => (part.kind === "object" ? part.type.getCallSignatures() : []));
  }

  constructSignatures(part: TypePart): readonly Signature[] {
    return this.memoize(part, "constructors", () => (part.kind === "object" ? part.type.getConstructSignatures() : []));
  }

  /** The union of the return types of all call and construct signatures. */
  returnType(parts: readonly TypePart[]): RealType | undefined {
    const callable = parts.filter((part) => this.callSignatures(part).length || this.constructSignatures(part).length);
    const results = callable.map((part) =>
      this.memoize(part, "result", () => {
        const signatures = [...this.callSignatures(part), ...this.constructSignatures(part)];
        // Skip `void` overloads. They usually take a callback, and a stubbed result is meant for the others.
        const giving = signatures.filter((each) => !(each.getReturnType().flags & this.code.ts.TypeFlags.Void));
        return this.unionOf(giving.map((each) => this.of(each.getReturnType(), traitsIn(each, part))));
      }),
    );
    // Ignore an untyped stub's result, so that it does not hide a type that is known.
    const isBareStub = (index: number): boolean => !results[index] && this.isStub(callable[index]);
    return this.unionOf(results.filter((_, index) => !isBareStub(index)));
  }

  /** The instance type of a class. If its constructor is private, that comes from its `prototype`. */
  instanceType(parts: readonly TypePart[]): RealType | undefined {
    const classes = parts.filter((part) => this.constructSignatures(part).length);
    const created = classes.flatMap((part) =>
      this.constructSignatures(part).map((each) => this.of(each.getReturnType(), traitsIn(each, part))),
    );
    return this.unionOf(created) ?? this.member(parts, "prototype");
  }

  /** The union of the parameter types at this index, across all overloads. */
  parameter(parts: readonly TypePart[], index: number): RealType | undefined {
    const { TypeFlags } = this.code.ts;
    return this.unionOf(
      parts.flatMap((part) =>
        [...this.callSignatures(part), ...this.constructSignatures(part)].flatMap((signature) => {
          const type = signature.getTypeParameterAtPosition(index);
          const isMissing = type.flags & TypeFlags.Any && index >= signature.getParameters().length;
          return isMissing ? [] : [this.of(type, traitsIn(signature, part))];
        }),
      ),
    );
  }

  isFromPackage({ type }: TypePart): boolean {
    const symbol = this.code.program.symbolOf(type);
    return (
      symbol !== undefined && this.code.program.declaringFilesOf(symbol).some((name) => /\.d\.[cm]?ts$/.test(name))
    );
  }

  /** Whether it is a library's type for a stub. */
  isStub(part: TypePart): boolean {
    return STUB_MARKER_MEMBERS.some((name) => this.declares(part, name));
  }

  isThenable(part: TypePart): boolean {
    return part.kind === "object" && this.declares(part, "then");
  }

  /** What awaiting it gives. */
  awaited(parts: readonly TypePart[]): RealType | undefined {
    const awaitedOf = (part: TypePart): RealType | undefined =>
      this.isThenable(part)
        ? this.memoize(part, "awaited", () =>
            this.of(this.code.checker.getAwaitedType(part.type), { ...part, isOpen: false }),
          )
        : this.memoize(part, "alone", () => ({ parts: [part], types: [part.type] }));
    return this.unionOf(parts.map(awaitedOf));
  }

  /** The `T` of an `Observable<T>` or an `InjectionToken<T>`. */
  typeArgument(parts: readonly TypePart[]): RealType | undefined {
    const { ts, checker } = this.code;
    const argumentOf = ({ type }: TypePart): Type | undefined =>
      (type.objectFlags ?? 0) & ts.ObjectFlags.Reference ? checker.getTypeArguments(type)[0] : undefined;
    return this.unionOf(parts.map((part) => this.of(argumentOf(part), { ...part, isOpen: false })));
  }

  names(part: TypePart): readonly string[] {
    return this.memoize(part, "names", () => part.type.getProperties().map(({ name }) => name));
  }

  /** Whether it has a required member that is not in `names`. */
  requiresMoreThan(part: TypePart, names: ReadonlyMap<string, unknown>): boolean {
    const { Optional } = this.code.ts.SymbolFlags;
    return part.type
      .getProperties()
      .some(({ name, flags }) => !(flags & Optional) && !names.has(name.replace(/^(__@.*)@.*/, "$1")));
  }

  /** Whether it has no members or signatures, like `object` and `{}`. */
  isEmpty(part: TypePart): boolean {
    return this.memoize(part, "empty", () => {
      if (this.callSignatures(part).length || this.constructSignatures(part).length || this.names(part).length)
        return false;
      return !this.code.program.indexSignaturesOf(part.type).length;
    });
  }

  private memberType(part: TypePart, name: string): Type | undefined {
    const { checker, program, ts } = this.code;
    return this.memoize(part, `.${name}`, () => {
      // The compiler adds a number to the name of a member such as `[Symbol.iterator]`.
      const member = name.startsWith("__@")
        ? part.type.getProperties().find((each) => each.name.startsWith(`${name}@`))
        : checker.getPropertyOfType(part.type, name);
      if (member) return checker.getTypeOfSymbol(member);
      // A key such as `data-${string}` is taken to allow any name.
      const isNumber = String(Number(name)) === name;
      const indexes = this.memoize(part, "indexes", () => program.indexSignaturesOf(part.type));
      return indexes.find(
        ({ keyType }) => !(keyType.flags & (ts.TypeFlags.ESSymbol | (isNumber ? 0 : ts.TypeFlags.Number))),
      )?.type;
    });
  }

  private memoize<T>(part: TypePart, question: string, answer: () => T): T {
    let known = this.answers.get(part);
    if (!known) this.answers.set(part, (known = new Map<string, unknown>()));
    if (!known.has(question)) known.set(question, answer());
    return known.get(question) as T;
  }

  private partsOf(type: Type, traits: Traits): TypePart[] | undefined {
    const { ts, program, checker } = this.code;
    const is = (flags: number, each = type): boolean => (each.flags & flags) !== 0;
    const Flags = ts.TypeFlags;
    if (is(Flags.Any | Flags.Unknown | Flags.Void | Flags.Never)) return undefined;
    if (is(Flags.Union)) {
      const parts = program.constituentsOf(type).map((each) => this.of(each, traits)?.parts);
      return parts.includes(undefined) ? undefined : (parts as TypePart[][]).flat();
    }
    const primitives = [
      ["string", Flags.StringLike],
      ["number", Flags.NumberLike],
      ["boolean", Flags.BooleanLike],
      ["bigint", Flags.BigIntLike],
      ["symbol", Flags.ESSymbolLike],
      ["nullish", Flags.Null | Flags.Undefined],
    ] as const;
    const pieces = is(Flags.Intersection) ? program.constituentsOf(type) : [type];
    // A branded primitive is treated as the plain primitive.
    for (const [kind, flags] of primitives) {
      if (!pieces.some((each) => is(flags, each))) continue;
      const literal = is(Flags.BooleanLiteral)
        ? checker.typeToString(type) === "true"
        : is(Flags.StringLiteral | Flags.NumberLiteral)
          ? type.value
          : undefined;
      return [{ type, kind, literal, ...traits }];
    }
    if (is(Flags.TypeParameter | Flags.IndexedAccess)) {
      const constraint = checker.getBaseConstraintOfType(type);
      return constraint === type
        ? undefined
        : (this.of(constraint, { ...traits, isOpen: true, isGeneric: true })?.parts as TypePart[]);
    }
    // A conditional type that waits for a type argument could become anything.
    if (pieces.some((each) => !is(Flags.Object | Flags.NonPrimitive | Flags.TypeParameter, each))) return undefined;
    const isUnsure = (each: Type): boolean =>
      is(Flags.TypeParameter, each) || (traits.isGeneric && ((each.objectFlags ?? 0) & ts.ObjectFlags.Mapped) !== 0);
    const part: TypePart = { type, kind: "object", ...traits, isOpen: traits.isOpen || pieces.some(isUnsure) };
    if (this.isEmpty(part)) return undefined;
    const symbol = program.symbolOf(type);
    const isBase = pieces.some(
      (each) => BASE_TYPES.has(program.symbolOf(each)?.name ?? "") && this.isFromPackage({ ...part, type: each }),
    );
    // An inline type in a test, such as `{ id: number }`, lists only the members that the test needs.
    const isInlineTestType =
      symbol?.name === "__type" && program.declaringFilesOf(symbol).some((name) => this.code.isTestFile(name));
    return [isBase || isInlineTestType ? { ...part, isOpen: true } : part];
  }
}

function isTooWide(parts: readonly TypePart[]): boolean {
  return parts.length > MAX_OBJECTS && parts.filter(({ kind }) => kind === "object").length > MAX_OBJECTS;
}

function traitsIn({ typeParameters }: Signature, { isGeneric }: TypePart): Partial<Traits> {
  return { isGeneric: isGeneric || Boolean(typeParameters?.length) };
}

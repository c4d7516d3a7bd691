// The type of the real thing that a fake stands for.
import type ts from "typescript";
import type { Signature, Type } from "../compiler";
import type { TestCode } from "./code";
import { STUB_MARKER_MEMBERS } from "./libraries";

/** One of the things that a real value may be. */
export interface TypePart {
  readonly type: Type;
  readonly kind: "string" | "number" | "boolean" | "bigint" | "symbol" | "nullish" | "object";
  /** For a primitive, the one value that it has. */
  readonly literal?: unknown;
  /** Whether the real value may have more members, as one may that fits a constraint. */
  readonly isOpen: boolean;
  /** Whether it comes from a generic function, whose type arguments we do not know. */
  readonly isGeneric: boolean;
  /** Whether it is a constant of a module, which is mocked to give it another value. */
  readonly isConstant: boolean;
}

/** What may stand in a place. Where anything may, or the type is not known, there is no such record. */
export interface RealType {
  readonly parts: readonly TypePart[];
  /** The types as they were declared, for messages. */
  readonly types: readonly Type[];
}

type Traits = Pick<TypePart, "isOpen" | "isGeneric" | "isConstant">;

const PLAIN: Traits = { isOpen: false, isGeneric: false, isConstant: false };
/** A union of more objects is taken to allow anything. The overloads of a generic builder multiply at every step. */
const MAX_OBJECTS = 100;

/** A real value of one of these nearly always has more members: it is of a subtype, or scripts have added to it. */
const BASE_TYPES = new Set(["Error", "Event", "EventTarget", "Node", "Element", "HTMLElement", "Window", "Navigator"]);

/** Asks the checker about real types. It gives the same record for the same question, so that a walk can end. */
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

  /** The compiler would check an expression again each time, and a helper's is asked for in each call. */
  at(node: ts.Node): RealType | undefined {
    if (!this.byNode.has(node)) this.byNode.set(node, this.of(this.code.checker.getTypeAtLocation(node)));
    return this.byNode.get(node);
  }

  /** What fits any one of these. If one of them is unknown, so is that. */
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

  /** The same, but a fake for it may have more members. */
  asOpen({ parts }: RealType): RealType | undefined {
    return this.unionOf(parts.map((part) => this.of(part.type, { ...part, isOpen: true })));
  }

  /** The same, as the exports of a module. */
  asConstant({ parts }: RealType): RealType | undefined {
    return this.unionOf(parts.map((part) => this.of(part.type, { ...part, isConstant: true })));
  }

  hasMember(part: TypePart, name: string): boolean {
    return this.memberType(part, name) !== undefined;
  }

  /** Whether a member that was renamed would go unnoticed. A dictionary has no member to rename. */
  takesAnyName(part: TypePart): boolean {
    if (part.isOpen || part.kind !== "object") return true;
    return this.hasMember(part, " ") && this.names(part).length > 0;
  }

  /** Whether it has a member of this very name, and not just an index signature. */
  declares(part: TypePart, name: string): boolean {
    return this.memoize(part, `has ${name}`, () => this.code.checker.getPropertyOfType(part.type, name) !== undefined);
  }

  /** The member, in those parts that have it. */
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

  /** What a call gives, or `new` does, by any overload. */
  returnType(parts: readonly TypePart[]): RealType | undefined {
    const callable = parts.filter((part) => this.callSignatures(part).length || this.constructSignatures(part).length);
    const results = callable.map((part) =>
      this.memoize(part, "result", () => {
        const signatures = [...this.callSignatures(part), ...this.constructSignatures(part)];
        // Beside overloads that give something, one that takes a callback is not what a result is meant for.
        const giving = signatures.filter((each) => !(each.getReturnType().flags & this.code.ts.TypeFlags.Void));
        return this.unionOf(giving.map((each) => this.of(each.getReturnType(), traitsIn(each, part))));
      }),
    );
    // The type of an untyped stub says nothing, where another is known.
    const isBareStub = (index: number): boolean => !results[index] && this.isStub(callable[index]);
    return this.unionOf(results.filter((_, index) => !isBareStub(index)));
  }

  /** What `new` gives. A class's `prototype` has that even if its constructor is private. */
  instanceType(parts: readonly TypePart[]): RealType | undefined {
    const classes = parts.filter((part) => this.constructSignatures(part).length);
    const created = classes.flatMap((part) =>
      this.constructSignatures(part).map((each) => this.of(each.getReturnType(), traitsIn(each, part))),
    );
    return this.unionOf(created) ?? this.member(parts, "prototype");
  }

  /** What any overload asks for in this position. */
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

  /** Whether it has a member that is not optional, and not among these. */
  requiresMoreThan(part: TypePart, names: ReadonlyMap<string, unknown>): boolean {
    const { Optional } = this.code.ts.SymbolFlags;
    return part.type
      .getProperties()
      .some(({ name, flags }) => !(flags & Optional) && !names.has(name.replace(/^(__@.*)@.*/, "$1")));
  }

  /** Whether it says nothing of its value, as `object` and `{}` do. */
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
    // A branded type takes the plain value.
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
    // `{ id: number }` in a test names just the members that it needs.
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

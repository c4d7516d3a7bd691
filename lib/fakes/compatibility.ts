// Decides whether a value is compatible with a real type. It looks only at the value itself, not at its members or
// items.
import type { TestCode } from "./code";
import type { ValueTracer } from "./tracer";
import type { TypePart, RealType, RealTypes } from "./real-type";
import type { Value } from "./value";

export type Mismatch = "type" | "async" | "nullish";

export class Compatibility {
  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly tracer: ValueTracer,
  ) {}

  /** How a value fails to fit, if it does. */
  mismatchOf(value: Value, real: RealType): Mismatch | undefined {
    if (this.partsFor(value, real).length) return undefined;
    const own = value.kind === "real" ? value.type()!.parts.filter(({ kind }) => kind !== "nullish") : [];
    const nonNullish = real.parts.filter(({ kind }) => kind !== "nullish");
    const isAsync = nonNullish.length > 0 && nonNullish.every((part) => this.isPlainPromise(part));
    if (value.kind === "primitive" && value.value === null && isAsync && this.types.awaited(nonNullish)) return "async";
    if (value.kind === "real" ? !own.length : value.kind === "primitive" && value.value == null) return "nullish";
    const isPromise = value.kind === "promise" || own.some((part) => this.types.isThenable(part));
    // A function that only ever returns `undefined` is treated like `void`.
    if (!nonNullish.length && real.types.every((type) => type.flags & this.code.ts.TypeFlags.Undefined))
      return undefined;
    const lacksPromise = isAsync || (nonNullish.length > 0 && nonNullish.every((part) => this.types.isThenable(part)));
    return isPromise || lacksPromise ? "async" : "type";
  }

  /** The parts of the real type that the value could be. */
  partsFor(value: Value, { parts }: RealType): readonly TypePart[] {
    if (value.kind === "declared" || value.kind === "result") return parts;
    // Some packages hide unparsed data behind `type Raw<T> = symbol`.
    if (parts.length === 1 && parts[0].kind === "symbol" && value.kind !== "primitive") return parts;
    // A component may render text or nothing, and a test has to replace an async component with a synchronous one.
    if (value.kind !== "object" && this.isRendered(parts)) return parts;
    if (value.kind !== "real") return parts.filter((part) => this.fits(value, part) || this.isAddedTo(value, part));
    const own = value.type()?.parts;
    if (!own) return parts;
    // Ignore that the value may be nullish. The compiler reports that.
    const nonNullish = own.filter(({ kind }) => kind !== "nullish");
    return parts.filter((part) => (nonNullish.length ? nonNullish : own).some((each) => this.overlaps(each, part)));
  }

  private fits(value: Exclude<Value, { kind: "real" | "declared" | "result" }>, part: TypePart): boolean {
    const { types } = this;
    if (value.kind === "primitive") {
      const kind = value.value == null ? "nullish" : typeof value.value;
      if (kind === part.kind) return part.literal === undefined || part.isConstant || part.literal === value.value;
      return (
        kind !== "nullish" && part.kind === "object" && (this.isComponent(kind, part) || this.isAssignable(value, part))
      );
    }
    if (part.kind !== "object") return false;
    switch (value.kind) {
      case "promise":
        return types.isThenable(part);
      case "observable":
        return types.declares(part, "subscribe");
      case "array":
        return this.isList(part) || this.isAssignable(value, part);
      case "object": {
        const names = [...this.tracer.membersOf(value).byName.keys()];
        const needsOne =
          this.isArray(part) ||
          this.isPlainPromise(part) ||
          ((types.isThenable(part) || this.isObservable(part)) && names.length > 0) ||
          (this.isCallable(part) && !types.names(part).some((name) => name !== "prototype"));
        if (!needsOne || (this.tracer.membersOf(value).realSpreads.length && !this.isPlainPromise(part))) return true;
        return names.some((name) => types.hasMember(part, name) || name === "default" || name === "__esModule");
      }
      default:
        // A stub may be given members, and a class has statics.
        return (
          this.isCallable(part) ||
          types.declares(part, "apply") ||
          types.isStub(part) ||
          (value.kind === "class" && !this.isArray(part) && !types.isThenable(part))
        );
    }
  }

  /**
   * Compares a value of which only the type is known. Any two objects are taken to be compatible, unless their kinds
   * differ, as an array's and a promise's do.
   */
  private overlaps(own: TypePart, real: TypePart): boolean {
    const { types, code } = this;
    if (own.kind !== real.kind) {
      // A timer is a number in a browser, and an object in Node.
      if (
        [own, real].some(({ kind }) => kind === "number") &&
        [own, real].some((each) => each.kind === "object" && types.declares(each, "unref"))
      )
        return true;
      if (own.kind === "object") return own.isOpen;
      return (
        real.kind === "object" &&
        own.kind !== "nullish" &&
        (this.isComponent(own.kind, real) || code.checker.isTypeAssignableTo(own.type, real.type))
      );
    }
    if (own.kind !== "object")
      return own.literal === undefined || real.literal === undefined || real.isConstant || own.literal === real.literal;
    if (own.type === real.type || own.isOpen) return true;
    if (this.isPlainPromise(own)) return types.isThenable(real);
    if (this.isPlainPromise(real)) return types.isThenable(own);
    if (this.isArray(real)) return this.isList(own) || types.declares(own, "length");
    return !this.isArray(own) || this.isList(real) || code.checker.isTypeAssignableTo(own.type, real.type);
  }

  /**
   * Whether the test assigned members of the real object to a promise or a function, which then serves as that object.
   */
  private isAddedTo({ kind, added }: Value, part: TypePart): boolean {
    if (kind === "object" || part.kind !== "object") return false;
    return added?.all.some(({ name }) => this.types.declares(part, name)) === true;
  }

  private isRendered(parts: readonly TypePart[]): boolean {
    const isElement = (part: TypePart): boolean =>
      part.kind === "object" && ["props", "type", "key"].every((name) => this.types.declares(part, name));
    return (
      parts.some(isElement) ||
      (parts.some((part) => this.isPlainPromise(part)) && this.types.awaited(parts)?.parts.some(isElement) === true)
    );
  }

  /** Asks the compiler, since a string, for example, is assignable to `{ length: number }`. */
  private isAssignable({ node }: Value, part: TypePart): boolean {
    const { checker } = this.code;
    return checker.isTypeAssignableTo(checker.getTypeAtLocation(node), part.type);
  }

  /** React takes the name of an element, such as `"div"`, in place of a component. */
  private isComponent(kind: string, part: TypePart): boolean {
    const { types } = this;
    if (kind !== "string" || !this.isCallable(part)) return false;
    const result = types.returnType([part]);
    return !result || result.parts.some((each) => each.kind === "object" && types.declares(each, "props"));
  }

  private isObservable(part: TypePart): boolean {
    return this.types.declares(part, "subscribe") && this.types.declares(part, "pipe");
  }

  private isCallable(part: TypePart): boolean {
    return (
      this.types.callSignatures(part).length > 0 ||
      this.types.constructSignatures(part).length > 0 ||
      this.types.declares(part, "prototype")
    );
  }

  private isArray(part: TypePart): boolean {
    return this.types.declares(part, "concat") && this.types.itemType(part) !== undefined;
  }

  /**
   * Whether an array could fake this type. It can fake a plain iterable, but not a map or a set, whose users need more
   * than a loop.
   */
  private isList(part: TypePart): boolean {
    const { types } = this;
    if (types.itemType(part)) return true;
    return !types.declares(part, "has") && types.names(part).some((name) => /^__@(async)?iterator/i.test(name));
  }

  /** Whether it has only a promise's members. An awaitable query has others too, and its fake may have only those. */
  private isPlainPromise(part: TypePart): boolean {
    const { types } = this;
    return types.isThenable(part) && types.names(part).every((name) => /^(then|catch|finally|__@.*)$/.test(name));
  }
}

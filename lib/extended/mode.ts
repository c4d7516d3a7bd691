import { Mock, mockOf, type Mode } from "../mocks/mock";
import { isProbe } from "../mocks/probes";
import { invoke, nothing } from "../spies/answers";
import { JASMINE_PATH, misleadsRunner, type RunnerSpy } from "../spies/runner-view/keys";
import type { CallableDouble } from "../spies/spy";
import type { AnyFunction } from "../types/overloads";
import { kindOf } from "../values/kind";
import { isDisposal } from "../values/reflect";
import { calledWithFor, implement } from "./called-with";
import type { Flavour, Options } from "./flavour";
import { isValueObject, withStubs } from "./instances";

/** How the originals mark a mock whose members `mockClear` and `mockReset` reach. */
export const MARK = "_isMockObject";

/** The one member of a mock that has no other. Its value is unique, so that no equality takes the mock for `{}`. */
const IDENTITY = Symbol.for("testquad.mock");

/** What only Vue, the language or Node asks for. */
const NEVER_INVENTED = /^(__v_|Symbol\(Symbol\.(?!toPrimitive|asyncIterator)|Symbol\(nodejs\.)/;

/** Whether only a tool is likely to have read this key. Such a key is not enumerable. */
function isHidden(key: PropertyKey): boolean {
  return isProbe(key) || key === "__esModule";
}

/**
 * An unset member becomes a spy when it is first read, on the mock and on the objects supplied inside it. Each mock has
 * its own instance of this mode.
 */
export class ExtendedMode implements Mode {
  readonly keepsNameAndLength = true;
  /** Its keys up to the latest that was invented, in the order in which an object would list them. */
  private order: Set<string | symbol> | undefined;
  private identity: symbol | undefined;
  private calledWith: AnyFunction | undefined;

  /** @param isMarked Whether it has the originals' `MARK`. A spy invents members only if it has the mark. */
  constructor(
    readonly flavour: Flavour,
    readonly options: Options,
    readonly isMarked: boolean,
  ) {}

  unset(mock: Mock, key: PropertyKey): unknown {
    if (key === MARK) return this.isMarked || undefined;
    if (key === IDENTITY) return this.isUnique(mock) ? (this.identity ??= Symbol(IDENTITY.description)) : undefined;
    if (key === "__v_skip") return true; // Vue leaves the originals as they are
    if (key === "calledWith" && isMethod(mock)) return (this.calledWith ??= this.makeCalledWith(mock));
    const known = mock.invented.get(key);
    if (known || !this.invents(mock, key)) return known;

    const { flavour, options } = this;
    if (options.forgets) return newMethod(flavour, {}).proxy;
    if (!isHidden(key)) mock.history.miss(key);
    this.order ??= new Set();
    for (const each of [...mock.members.keys(), key as string]) this.order.add(each);
    return mock.invent(key, () => newMethod(flavour, key === JASMINE_PATH[0] ? { ...options, deep: false } : options));
  }

  modeOf(value: object): Mode | undefined {
    const kind = kindOf(value);
    const isOpen =
      Object.isExtensible(value) &&
      (kind === "instance" ? !isValueObject(value) : kind === "plain" || kind === "array");
    return isOpen ? new ExtendedMode(this.flavour, this.options, this.flavour.reachesLiterals) : undefined;
  }

  label(mock: Mock): string | undefined {
    return this.isUnique(mock) ? "{}" : undefined;
  }

  isUnique(mock: Mock): boolean {
    return mock.isBare() && [...mock.invented.keys()].every((key) => isHidden(key as PropertyKey));
  }

  thisFor(mock: Mock): object | undefined {
    const { target } = mock.members;
    if (kindOf(target) !== "instance") return undefined;
    // The methods of an instance that the test asked to mock get the mock, as in the originals.
    return mock.isNested() || isValueObject(target) ? withStubs(mock) : mock.proxy;
  }

  // Invented members show as the mock's own, as in the originals: a spread keeps its stubs, and Vitest finds them in a
  // module's factory. They are not put on the target, which may be the user's.

  has(mock: Mock, key: PropertyKey): boolean {
    return mock.invented.has(key) || (key === MARK && this.isMarked) || (key === "calledWith" && isMethod(mock));
  }

  describe(mock: Mock, key: PropertyKey): PropertyDescriptor | undefined {
    const value = key === IDENTITY ? this.unset(mock, key) : mock.invented.get(key);
    return value
      ? { value, writable: true, enumerable: key === IDENTITY || !isHidden(key), configurable: true }
      : undefined;
  }

  keys(mock: Mock): (string | symbol)[] {
    const known = [...(this.order ?? [])].filter((key) => mock.members.owns(key) || mock.invented.has(key));
    return [
      ...new Set([...known, ...Reflect.ownKeys(mock.members.target), ...(this.isUnique(mock) ? [IDENTITY] : [])]),
    ];
  }

  delete(mock: Mock, key: PropertyKey): void {
    mock.forget(key);
    this.order?.delete(key as string);
  }

  private invents(mock: Mock, key: PropertyKey): boolean {
    const { target } = mock.members;
    if (isMethod(mock) && !this.isMarked) return false;
    if (this.flavour.ignored?.includes(key) || (key === "toJSON" && this.options.useActualToJSON)) return false;
    if (mock.isNested() && isHidden(key) && kindOf(target) === "instance") return false;
    if (key === Symbol.asyncIterator && Symbol.iterator in target) return false;
    return isDisposal(key) || !(misleadsRunner(key) || NEVER_INVENTED.test(String(key)));
  }

  private makeCalledWith(mock: Mock): AnyFunction {
    const fallback = this.options.fallbackMockImplementation;
    const branch = (): CallableDouble => newMethod(this.flavour, { fallbackMockImplementation: fallback });
    return calledWithFor(this.flavour, mock.proxy as RunnerSpy, branch, fallback, (fn) => fn === fallback);
  }
}

function isMethod(mock: Mock): boolean {
  return !mock.members.literal;
}

/** A spy with `calledWith`. A deep one invents members too. */
export function newMethod(flavour: Flavour, options: Options): Mock & CallableDouble {
  const fallback = options.fallbackMockImplementation;
  const implementation = (flavour.keepsFallback && fallback) || nothing;
  const method = new Mock(undefined, new ExtendedMode(flavour, options, options.deep === true), {
    answer: implementation === nothing ? nothing : (invocation) => invoke(implementation, invocation),
    implementation,
    name: flavour.spyName,
    isInvented: true,
  });
  if (fallback && !flavour.keepsFallback) implement(method.proxy as RunnerSpy, fallback);
  return method as Mock & CallableDouble;
}

/**
 * The mode is recognised by its shape, since it may come from a copy of the library that was loaded before
 * `resetModules`.
 */
export function extendedOf(value: unknown): (Mock & { mode: ExtendedMode }) | undefined {
  const mock = mockOf(value);
  return mock && "isMarked" in mock.mode ? (mock as Mock & { mode: ExtendedMode }) : undefined;
}

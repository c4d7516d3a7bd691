import { doubleOf } from "../../history/double";
import { PROMISIFIED } from "../../spies/statics";
import { isObject } from "../../values/brand";
import { nodeModule } from "../../values/node";
import { type AnyObject, isEnumerable, prototypeOf } from "../../values/reflect";
import { Mock, mockOf, type Mode } from "../mock";
import { plain } from "../modes/plain";
import { readerOf } from "../real-methods";
import { ModuleView } from "./module-view";
import { isInterop, RealModule } from "./real-module";

/** A mock of a module, and what to give the runner for it: a function, if `require` returns one for the real module. */
export interface ModuleMock {
  readonly mock: Mock;
  readonly exports: object;
}

/** @param exports The real module. With none, an export that is not supplied is unset. */
export function mockModule(exports: object | undefined): ModuleMock {
  const real = new RealModule(exports ?? {});
  const { mock } = new ExportsMode(real, exports !== undefined);
  if (typeof exports !== "function" || real.isVitestNamespace) return { mock, exports: mock.proxy };
  const callee = (): unknown => (real.default === exports ? (mock.proxy as AnyObject).default : exports);
  return { mock, exports: new ModuleView(mock, { real: exports, belongsToMock: () => true, callee }).proxy };
}

/** `mock.exports`: an unset export is the real one. A stub is seen both by name and on the default export. */
class ExportsMode implements Mode {
  readonly ownMembersOnly = true;
  readonly freezesUnsetMembers = true;
  readonly hasFaces = true;
  readonly mock: Mock = new Mock({}, this);
  private readonly readReal: (key: PropertyKey) => unknown;
  private view: ModuleView | undefined;

  /** @param isKnown Without the real module, `real` is an empty one, and any export may also be on the default. */
  constructor(
    private readonly real: RealModule,
    private readonly isKnown: boolean,
  ) {
    this.readReal = readerOf(real.exports, this.mock.proxy);
  }

  unset(mock: Mock, key: PropertyKey): unknown {
    if (!this.has(mock, key)) return plain.unset(mock, key);
    if (key === "__esModule") return true;
    if (key === "default" || this.real.isNameOfDefault(key)) return this.defaultStub() ?? this.realDefault();
    return this.isOnDefaultStub(key) ? (this.defaultStub() as AnyObject)[key] : this.readReal(key);
  }

  has({ members }: Mock, key: PropertyKey): boolean {
    const { real } = this;
    // Without `__esModule`, compiled code takes the whole module for the default export, as it would the real one.
    if (key === "__esModule") return real.isEsModule || real.isItsOwnDefault || members.owns("default");
    if (members.wasDeleted(key)) return false;
    if (key === "default" && real.isItsOwnDefault) return this.isKnown || members.keys().length > 0;
    // The real function's promise form would bypass the stub.
    if (key === PROMISIFIED && real.default === real.exports && this.defaultStub()) return this.isOnDefaultStub(key);
    return key in real.exports || this.isOnDefaultStub(key);
  }

  describe(mock: Mock, key: PropertyKey): PropertyDescriptor | undefined {
    const { exports } = this.real;
    const own = Reflect.getOwnPropertyDescriptor(exports, key);
    const isAdded = key === "default" || (!(key in exports) && this.isOnDefaultStub(key));
    if (!(own || isAdded) || !this.has(mock, key)) return undefined;
    const get = (): unknown => this.unset(mock, key);
    const enumerable = own ? own.enumerable! : key !== "default" || mayListExports();
    return { ...(own?.get ? { get } : { value: get(), writable: true }), enumerable, configurable: true };
  }

  keys(mock: Mock): (string | symbol)[] {
    const stub = this.defaultStub();
    const keys = [this.real.exports, mock.members.target].flatMap(Reflect.ownKeys);
    // Vitest adds a `default` to a compiled module that has none, and does not list it.
    const added = Object.hasOwn(this.real.exports, "default") ? [] : ["default"];
    const all = new Set([...keys, ...(isObject(stub) ? Object.keys(stub) : []), ...added]);
    return [...all].filter((key) => mock.members.owns(key) || this.describe(mock, key));
  }

  prototype(): object | null {
    return prototypeOf(this.real.exports);
  }

  /** What was supplied for the default export, by that name or by another that it has. */
  private defaultStub(): unknown {
    const { mock, real } = this;
    const key = mock.members.owns("default") ? "default" : mock.members.keys().find((k) => real.isNameOfDefault(k));
    const stub = key && (mock.proxy as AnyObject)[key];
    return doubleOf(stub) === mock ? undefined : stub;
  }

  private isOnDefaultStub(key: PropertyKey): boolean {
    const stub = isInterop(key) ? undefined : this.defaultStub();
    if (!isObject(stub) || isListedButUnset(stub, key)) return false;
    return this.isKnown ? key in stub && this.real.isAlsoOnDefault(key) : isEnumerable(stub, key);
  }

  /** The real default export itself, unless a stub has to show on it. */
  private realDefault(): unknown {
    const { mock, real } = this;
    const defaultExport = real.default as object;
    if (this.view?.options.real === defaultExport) return this.view?.proxy;
    const belongsToMock = (key: PropertyKey): boolean =>
      real.isAlsoOnDefault(key) || (mock.members.owns(key) && real.isOnlyOnDefault(key));
    if (!mock.members.keys().some(belongsToMock)) return defaultExport;
    return (this.view = new ModuleView(mock, { real: defaultExport, belongsToMock })).proxy;
  }
}

/** `mock.class` lists a static getter, and leaves it unset. A compiled re-export is such a getter, and has to stay real. */
function isListedButUnset(stub: object, key: PropertyKey): boolean {
  if (mockOf(stub)?.members.owns(key) !== false) return false;
  const member = Reflect.getOwnPropertyDescriptor(stub, key);
  return member !== undefined && "value" in member && member.value === undefined;
}

/**
 * Jest builds an ES module from a mock's enumerable keys, so there the `default` that we add has to be enumerable. Jest
 * needs `vm.SyntheticModule` to do that. Anywhere else, code that lists what `require` returned would find one key too
 * many.
 */
function mayListExports(): boolean {
  const vm = nodeModule("vm");
  return !vm || "SyntheticModule" in vm;
}

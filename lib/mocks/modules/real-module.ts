import { isInVitest } from "../../runner-state/vitest";
import { isObject } from "../../values/brand";
import { isProxy } from "../../values/node";
import { type AnyObject, isEnumerable } from "../../values/reflect";

/** The keys that say how a module is imported. They are not named exports. */
export function isInterop(key: PropertyKey): boolean {
  return key === "default" || key === "__esModule" || key === "module.exports";
}

/**
 * What `import` or `require` returned. No export is cached, since the module may be half loaded, and its bindings are
 * live.
 */
export class RealModule {
  /** The default export, once it has been found to have every named one. */
  private mirror: object | undefined;

  constructor(readonly exports: object) {}

  /** Whether it says that it is an ES module, or was compiled from one. */
  get isEsModule(): boolean {
    return this.read("__esModule") === true || this.read(Symbol.toStringTag) === "Module";
  }

  /**
   * Vitest imports a CommonJS module that has `__esModule` as a proxy of `module.exports`, even if that is a function.
   * But it accepts only an object from a factory.
   */
  get isVitestNamespace(): boolean {
    return isInVitest() && isProxy(this.exports) && this.isEsModule;
  }

  /** Whether it has no `default`, and so is its own default export, as in CommonJS. */
  get isItsOwnDefault(): boolean {
    return !this.isEsModule && !("default" in this.exports);
  }

  get default(): unknown {
    return this.isItsOwnDefault ? this.exports : this.read("default");
  }

  /** Whether this named export is also a member of the default export. */
  isAlsoOnDefault(key: PropertyKey): boolean {
    const defaultExport = this.default;
    if (isInterop(key) || !isObject(defaultExport)) return false;
    if (defaultExport === this.exports) return true;
    if (!(key in defaultExport && key in this.exports)) return false;
    // Vitest takes a name that Node did not find in a CommonJS file from the default export.
    if (!Object.hasOwn(this.exports, key)) return true;
    return (isObject(this.read(key)) && this.isSameOn(defaultExport, key)) || this.isMirroredBy(defaultExport);
  }

  /**
   * Whether it is a member of the default export but not a named export, as a method of `module.exports = new Log()`
   * may be.
   */
  isOnlyOnDefault(key: PropertyKey): boolean {
    const defaultExport = this.default;
    return !isInterop(key) && isObject(defaultExport) && key in defaultExport && !(key in this.exports);
  }

  /** Whether this is another name for the default export, as `EventEmitter.EventEmitter` is. */
  isNameOfDefault(key: PropertyKey): boolean {
    const defaultExport = this.default;
    return (
      typeof defaultExport === "function" &&
      !isInterop(key) &&
      this.read(key) === defaultExport &&
      this.isSameOn(defaultExport, key)
    );
  }

  /**
   * Whether the default export has every named export. Comparing values alone would not do: a number may be equal by
   * chance, and one of Node's functions may have been patched.
   */
  private isMirroredBy(defaultExport: object): boolean {
    if (this.mirror === defaultExport) return true;
    const names = Object.keys(this.exports).filter((name) => !isInterop(name));
    const isMirror =
      names.every((name) => isEnumerable(defaultExport, name)) &&
      names.some((name) => this.isSameOn(defaultExport, name));
    if (isMirror) this.mirror = defaultExport;
    return isMirror;
  }

  private isSameOn(defaultExport: object, key: PropertyKey): boolean {
    return Object.is((defaultExport as AnyObject)[key], this.read(key));
  }

  /** It tests with `in` first, since a module that Vitest has mocked throws for an export that it lacks. */
  private read(key: PropertyKey): unknown {
    return key in this.exports ? (this.exports as AnyObject)[key] : undefined;
  }
}

import { NO_BEHAVIOUR, SpyFunction } from "../../spies/spy-function";
import { isRootPrototype } from "../../values/kind";
import { dataValue, isDisposal, ownerOf } from "../../values/reflect";
import type { Mock, Mode } from "../mock";
import { isTypeMarker } from "../probes";
import { plain } from "./plain";

/**
 * `mock.of`: an unset method of the class is an empty spy.
 *
 * @param constructor Returns the double of the class, if it has one.
 */
export function ofClass(prototype: object, constructor?: () => object): Mode {
  /** Whether every object has it, and the class has none of its own by that name. */
  const isFromObjectPrototype = (key: PropertyKey): boolean =>
    key in Object.prototype && key in prototype && isRootPrototype(ownerOf(prototype, key));

  function methodOf(mock: Mock, key: PropertyKey): object | undefined {
    const real = dataValue(prototype, key);
    if (typeof real !== "function" || key === "constructor" || isNeverSpied(key) || isFromObjectPrototype(key))
      return undefined;
    return spyFor(mock, key, real);
  }

  return {
    ownMembersOnly: true,
    // The target stays a plain object, because Node would run the class's code to print one that inherits from it.
    prototype: () => prototype,
    isUnique: (mock) => mock.isBare(),
    describe: (mock, key) => asHiddenMember(methodOf(mock, key)),

    unset(mock, key) {
      if (key === "constructor" && constructor) return constructor();
      const method = methodOf(mock, key);
      if (method) mock.history.miss(key);
      if (method || isNeverSpied(key)) return method;
      if (isFromObjectPrototype(key)) return Reflect.get(prototype, key, mock.proxy) as unknown;
      const member = dataValue(prototype, key);
      return member === undefined ? plain.unset(mock, key) : member;
    },
  };
}

/** The empty spy that stands for a real method. */
export function spyFor(mock: Mock, key: PropertyKey, real: { length: number }): object {
  return mock.invent(key, () => new SpyFunction({ ...NO_BEHAVIOUR, arity: real.length }));
}

/** An inherited method shows as the mock's own. Vitest's `spyOn` would otherwise find the real one, and run that. */
export function asHiddenMember(method: unknown): PropertyDescriptor | undefined {
  return method ? { value: method, writable: true, enumerable: false, configurable: true } : undefined;
}

export function isNeverSpied(key: PropertyKey): boolean {
  return (isTypeMarker(key) && !isDisposal(key)) || key === "toJSON";
}

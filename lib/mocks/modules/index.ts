import { doubleOf } from "../../history/double";
import { withCallerStack, badInput } from "../../printing/errors";
import { isObject } from "../../values/brand";
import { ownValue } from "../../values/reflect";
import { declareMembers, isPromise } from "../declare";
import { sharedMockOf } from "./cycle";
import { mockModule } from "./exports";
import { RealModule } from "./real-module";

/** `mock.exports`. */
export function moduleOf(...args: unknown[]): object {
  const [real, stubs = {}] = args.length > 1 ? args : [undefined, ...args];
  if (args.length > 1 && !isObject(real))
    throw badInput(moduleOf, "mock.exports", "the real module", real, "With none, pass the stubs alone.");
  if (args.length > 1 && isPromise(stubs))
    throw badInput(moduleOf, "mock.exports", "an object with the exports to set", stubs, "Await it first.");
  if (args.some(isPromise)) {
    const advice = "Await it in an async factory: mock.exports(await real(), stubs).";
    throw withCallerStack(
      new TypeError(`mock.exports() needs the module itself, but got a promise. ${advice}`),
      moduleOf,
    );
  }
  if (!isObject(stubs) || typeof stubs === "function" || Array.isArray(stubs)) {
    const advice = "Name each export, the default one too: { default: stub }.";
    throw badInput(moduleOf, "mock.exports", "an object with the exports to set", stubs, advice);
  }
  const made = isObject(real) ? sharedMockOf(real, () => mockModule(real)) : mockModule(undefined);
  declareMembers(made.mock, isObject(real) ? withoutRealDefault(stubs, real) : stubs);
  return made.exports;
}

/**
 * Spreading the real module into the stubs copies its default export, under each of its names. They are removed, or the
 * stubs would not show on the default export.
 */
function withoutRealDefault(stubs: object, real: object): object {
  const given = ownValue(stubs, "default");
  if (!isObject(given) || doubleOf(given) || given !== new RealModule(real).default) return stubs;
  const members = Object.entries(Object.getOwnPropertyDescriptors(stubs));
  return Object.defineProperties({}, Object.fromEntries(members.filter(([, { value }]) => value !== given)));
}

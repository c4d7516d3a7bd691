import { isPromise } from "../history/settlement";
import { builtInName } from "../values/kind";
import { prototypeOf } from "../values/reflect";

/**
 * A real method's result, with the mock in place of the real object. Otherwise `where()` would hand out the real
 * builder, and the rest of a chain would skip every stub. A promise that has members of its own is left as it is.
 */
export function withMockFor(real: unknown, mock: object, result: unknown): unknown {
  if (result === real) return mock;
  const isPlainPromise = isPromise(result) && builtInName(prototypeOf(result)) && !Object.keys(result).length;
  return isPlainPromise ? result.then((value) => (value === real ? mock : value)) : result;
}

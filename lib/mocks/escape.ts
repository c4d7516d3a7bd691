import { invoke } from "../spies/answers";
import { stateOf } from "../values/brand";
import { isAsyncFunction } from "../values/reflect";

/** A real object, and the proxy that stands for it. */
export interface Cover {
  readonly real: unknown;
  readonly proxy: object;
}

/**
 * Runs a real function, and gives the mock where it gives the real object. Otherwise `where()` would hand out the real
 * builder, and the rest of a chain would skip every stub. Only an async function's promise is looked into: any other
 * may be shared, or handled already, and so has to stay the same one.
 */
export function invokeCovered(cover: Cover, ...call: Parameters<typeof invoke>): unknown {
  const covered = (value: unknown): unknown => (value === cover.real ? cover.proxy : value);
  const result = invoke(...call);
  return isAsyncFunction(call[0]) && !stateOf(call[0]) ? (result as Promise<unknown>).then(covered) : covered(result);
}

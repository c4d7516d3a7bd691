// Where two CommonJS modules import each other, Jest runs a factory again from inside its own `requireActual`. The
// other module keeps the inner mock, and the test gets the outer. If those were different mocks, the test would miss
// the other module's calls.
import type { ModuleMock } from "./exports";

declare const require: { cache?: Record<string, { loaded: boolean; exports: unknown } | undefined> } | undefined;

const madeEarly = new WeakMap<object, ModuleMock>();

/** The mock that was made of this module while it was still loading, or else a new one. */
export function sharedMockOf(real: object, make: () => ModuleMock): ModuleMock {
  const made = madeEarly.get(real) ?? make();
  if (isLoading(real)) madeEarly.set(real, made);
  else madeEarly.delete(real);
  return made;
}

function isLoading(exports: object): boolean {
  const modules = Object.values((typeof require === "undefined" ? undefined : require.cache) ?? {});
  return modules.some((module) => module?.loaded === false && module.exports === exports);
}

import type { AnyObject } from "./reflect";

interface Modules {
  inspector: { Session: new () => unknown };
  util: { types: Record<"isPromise" | "isProxy", (value: unknown) => boolean> };
  vm: { runInThisContext(code: string): AnyObject };
}

/** One of Node's own modules. It is not imported, since a browser has none. */
export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): Modules[Name] } };
  return process?.getBuiltinModule?.(`node:${name}`);
}

/** It triggers no trap. Outside Node there is no way to tell, so it returns `false`. */
export function isProxy(value: object): boolean {
  return nodeModule("util")?.types.isProxy(value) === true;
}

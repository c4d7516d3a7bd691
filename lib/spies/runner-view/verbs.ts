import { noteStub } from "../../history/notes";
import { registry } from "../../history/registry";
import { rejected, resolved } from "../../history/settlement";
import { ExpectedCall } from "../../matching/call";
import { runnerEquals } from "../../matching/foreign";
import { badInput, type Entry } from "../../printing/errors";
import { ELLIPSIS } from "../../printing/print";
import { isInVitest } from "../../runner-state/vitest";
import type { AnyFunction } from "../../types/overloads";
import { isUnfinished } from "../../values/reflect";
import { nothing, throwing } from "../answers";
import type { Scripted } from "../script";
import { nest, type Spy } from "../spy";
import type { OTHER_VERBS, STUBBING_VERBS } from "./keys";

/** One use of a verb: on which spy, by what name, and through which function. */
export interface Use {
  spy: Spy;
  name: string;
  entry: Entry;
  /** Makes an empty spy. */
  blank: () => Spy;
}

/** A verb that gives nothing gives the spy, so that verbs can be chained. */
type Verb = (use: Use, ...args: never[]) => { result: unknown } | void;

/** The two runners differ in a few details. */
function isVitest(): boolean {
  return registry.runner ? registry.runner.name === "vitest" : isInVitest();
}

function implementationOf({ name, entry }: Use, fn: unknown): AnyFunction | undefined {
  if (fn === undefined || fn === null || typeof fn === "function") return (fn ?? undefined) as AnyFunction | undefined;
  throw badInput(entry, name, "a function", fn, "To give back a value, use mockReturnValue(value).");
}

/** A verb that was given no function stubs nothing. */
function scripted({ spy, name }: Use, fn: AnyFunction | undefined, otherwise?: AnyFunction): Scripted {
  if (!fn) return { fn: otherwise };
  const note = noteStub(spy.double.place, name);
  if (!spy.declared.verb) note.outer = spy.note;
  nest(fn, note);
  return { fn, note };
}

function self(this: unknown): unknown {
  return this;
}

/** Each makes an implementation out of what it was given. */
const STUBBING: Record<(typeof STUBBING_VERBS)[number], (given: unknown, use: Use) => AnyFunction | undefined> = {
  mockImplementation: (fn, use) => implementationOf(use, fn),
  mockReturnValue: (value) => () => value,
  mockResolvedValue: (value) => () => resolved(value),
  mockRejectedValue: (error) => () => rejected(error),
  mockThrow: throwing,
};

const OTHERS: Record<(typeof OTHER_VERBS)[number], Verb> = {
  mockReturnThis: (use) => void (use.spy.script.implementation = scripted(use, self)),
  mockClear: ({ spy }) => spy.double.clear(),
  mockReset: ({ spy }) => spy.double.reset(),
  mockRestore: ({ spy }) => ({ result: spy.double.reset() }),
  mockName: ({ spy }, name: unknown) =>
    void (spy.script.name = typeof name === "string" && name ? name : spy.script.name),
  getMockName: ({ spy }) => ({ result: spy.script.name ?? spy.declared.name ?? spy.double.path() }),

  getMockImplementation({ spy }) {
    const { once, implementation } = spy.script;
    const fn = (isVitest() ? once[0]?.fn : undefined) ?? implementation?.fn ?? spy.implementation();
    return { result: fn === nothing ? undefined : fn };
  },

  withImplementation(use, fn: unknown, callback: unknown) {
    if (typeof callback !== "function") {
      const mend = `Write withImplementation(fn, () => { ${ELLIPSIS} }).`;
      throw badInput(use.entry, use.name, "a callback", callback, mend);
    }
    const { script } = use.spy;
    const { once, implementation, branches } = script;
    const temporary = scripted(use, implementationOf(use, fn), nothing);
    Object.assign(script, { once: [], implementation: temporary, branches: undefined });
    const putBack = (): unknown => {
      Object.assign(isVitest() ? use.spy.script : script, { once, implementation, branches });
      return isVitest() ? use.spy.double.proxy : undefined;
    };
    const result = (callback as () => unknown)();
    return { result: isUnfinished(result) ? result.then(putBack) : putBack() };
  },

  whenCalledWith({ spy, name, blank }, ...expected: unknown[]) {
    const branch = blank();
    branch.double.place.moveTo(spy.double.place);
    const takes = (args: unknown[]): boolean =>
      runnerEquals(expected, args) ?? (args.length === expected.length && !new ExpectedCall(expected).mismatch(args));
    branch.note = noteStub(spy.double.place, name, 1, expected);
    (spy.script.branches ??= []).push({ takes, spy: branch, double: branch.double, note: branch.note });
    return { result: branch.double.proxy };
  },
};

/** The methods of `jest.fn()` and `vi.fn()`. */
export const VERBS = new Map<PropertyKey, Verb>(Object.entries(OTHERS));
for (const [name, make] of Object.entries(STUBBING)) {
  VERBS.set(
    name,
    (use, given: unknown) => void (use.spy.script.implementation = scripted(use, make(given, use), nothing)),
  );
  VERBS.set(`${name}Once`, (use, given: unknown) => void use.spy.script.once.push(scripted(use, make(given, use))));
}

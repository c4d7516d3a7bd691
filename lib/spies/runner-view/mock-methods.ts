import { noteUse, currentObserver } from "../../history/notify";
import { registry } from "../../history/registry";
import { rejected, resolved } from "../../history/settlement";
import type { StubNote } from "../../history/observer";
import { ExpectedCall } from "../../matching/call";
import { runnerEquals } from "../../matching/foreign";
import { badInput, type EntryFunction } from "../../printing/errors";
import { ELLIPSIS } from "../../printing/print";
import { isInVitest } from "../../runner-state/vitest";
import type { AnyFunction } from "../../types/overloads";
import { isStillRunning } from "../../values/reflect";
import { nothing, throwing } from "../answers";
import type { RunnerStub } from "../script";
import { linkToOuterStub, type Spy } from "../spy";
import type { OTHER_METHODS, STUBBING_METHODS } from "./keys";

/** One call of a method such as `mockReturnValue`: its spy, its name, and the function that the user called. */
export interface MethodCall {
  spy: Spy;
  name: string;
  entry: EntryFunction;
  /** Makes an empty spy. */
  createSpy: () => Spy;
}

/** A method such as `mockClear`. If this returns nothing, the user gets the spy, so that calls can be chained. */
type MockMethod = (use: MethodCall, ...args: never[]) => { result: unknown } | void;

/** The two runners differ in a few details. */
function isVitest(): boolean {
  return registry.runner ? registry.runner.name === "vitest" : isInVitest();
}

function implementationOf({ name, entry }: MethodCall, fn: unknown): AnyFunction | undefined {
  if (fn === undefined || fn === null || typeof fn === "function") return (fn ?? undefined) as AnyFunction | undefined;
  throw badInput(entry, name, "a function", fn, "To give back a value, use mockReturnValue(value).");
}

const GIVES_VALUE = /^mock(Return|Resolved)Value/;

/** A method that was given no function stubs nothing. `given` is the user's argument, from which `fn` was made. */
function runnerStubOf(
  { spy, name, entry }: MethodCall,
  given: unknown,
  fn?: AnyFunction,
  otherwise?: AnyFunction,
): RunnerStub {
  if (!fn) return { fn: otherwise };
  const note = currentObserver()?.stubbed({
    place: spy.double.place,
    verb: name,
    entry,
    results: GIVES_VALUE.test(name) ? [given] : undefined,
  });
  if (!note) return { fn };
  if (!spy.declared.verb) note.outer = spy.note;
  linkToOuterStub(fn, note);
  return fn === given || fn === self ? { fn, note, isUnseen: true } : { fn: withUseNoted(note, fn), note };
}

/**
 * The function notes its own use, since a test may get it from `getMockImplementation()` and call it without the spy.
 */
function withUseNoted(note: StubNote, fn: AnyFunction): AnyFunction {
  return () => (noteUse(note), fn() as unknown);
}

function self(this: unknown): unknown {
  return this;
}

/** Each makes an implementation out of what it was given. */
const STUBBING: Record<
  (typeof STUBBING_METHODS)[number],
  (given: unknown, use: MethodCall) => AnyFunction | undefined
> = {
  mockImplementation: (fn, use) => implementationOf(use, fn),
  mockReturnValue: (value) => () => value,
  mockResolvedValue: (value) => () => resolved(value),
  mockRejectedValue: (error) => () => rejected(error),
  mockThrow: throwing,
};

/** The stub that `getMockImplementation` reports. */
export function nextStubOf(spy: Spy): RunnerStub {
  const { once, implementation } = spy.script;
  const declared = { fn: spy.implementation(), note: spy.note, isUnseen: spy.declared.implementation !== undefined };
  const stub = [isVitest() ? once[0] : undefined, implementation, declared].find((each) => each?.fn)!;
  return stub.fn === nothing ? { fn: undefined } : stub;
}

const OTHERS: Record<(typeof OTHER_METHODS)[number], MockMethod> = {
  mockReturnThis: (use) => void (use.spy.script.implementation = runnerStubOf(use, undefined, self)),
  mockClear: ({ spy }) => spy.double.clear(),
  mockReset: ({ spy }) => spy.double.reset(),
  mockRestore: ({ spy }) => ({ result: spy.double.reset() }),
  mockName: ({ spy }, name: unknown) =>
    void (spy.script.name = typeof name === "string" && name ? name : spy.script.name),
  getMockName: ({ spy }) => ({ result: spy.script.name ?? spy.declared.name ?? spy.double.path() }),

  getMockImplementation({ spy }) {
    const stub = nextStubOf(spy);
    if (stub.isUnseen) noteUse(stub.note); // the caller may run it without our knowing
    return { result: stub.fn };
  },

  withImplementation(use, fn: unknown, callback: unknown) {
    if (typeof callback !== "function") {
      const advice = `Write withImplementation(fn, () => { ${ELLIPSIS} }).`;
      throw badInput(use.entry, use.name, "a callback", callback, advice);
    }
    const { script } = use.spy;
    const { once, implementation, branches } = script;
    const temporary = runnerStubOf(use, fn, implementationOf(use, fn), nothing);
    Object.assign(script, { once: [], implementation: temporary, branches: undefined });
    const putBack = (): unknown => {
      Object.assign(isVitest() ? use.spy.script : script, { once, implementation, branches });
      return isVitest() ? use.spy.double.proxy : undefined;
    };
    const result = (callback as () => unknown)();
    return { result: isStillRunning(result) ? result.then(putBack) : putBack() };
  },

  whenCalledWith({ spy, name, entry, createSpy }, ...expected: unknown[]) {
    const branch = createSpy();
    branch.double.place.moveTo(spy.double.place);
    const takes = (args: unknown[]): boolean =>
      runnerEquals(expected, args) ?? (args.length === expected.length && !new ExpectedCall(expected).mismatch(args));
    branch.note = currentObserver()?.stubbed({ place: spy.double.place, verb: name, entry, args: expected });
    (spy.script.branches ??= []).push({ takes, spy: branch, double: branch.double, args: expected, note: branch.note });
    return { result: branch.double.proxy };
  },
};

/** The methods of `jest.fn()` and `vi.fn()`. */
export const MOCK_METHODS = new Map<PropertyKey, MockMethod>(Object.entries(OTHERS));
for (const [name, make] of Object.entries(STUBBING)) {
  MOCK_METHODS.set(
    name,
    (use, given: unknown) => void (use.spy.script.implementation = runnerStubOf(use, given, make(given, use), nothing)),
  );
  MOCK_METHODS.set(
    `${name}Once`,
    (use, given: unknown) => void use.spy.script.once.push(runnerStubOf(use, given, make(given, use))),
  );
}

// The names by which Jest and Vitest know a spy, a matcher or a node. It imports nothing, so any folder may import it.

export const IS_SPY = "_isMockFunction";
export const STATE_KEY = "mock";
/** Vitest 3's `spyOn` asks any spy for these: the function that it replaced, and `mock._state()` for its stubs. */
export const SPY_ON_KEYS = { original: Symbol.for("tinyspy:spy"), stubs: "_state" };

/** The methods that set an implementation. Each also has a version that ends in `Once`. */
export const STUBBING_METHODS = [
  "mockImplementation",
  "mockReturnValue",
  "mockResolvedValue",
  "mockRejectedValue",
  "mockThrow",
] as const;
// prettier-ignore
export const OTHER_METHODS = [
  "mockReturnThis", "mockClear", "mockReset", "mockRestore", "mockName", "getMockName", "getMockImplementation",
  "withImplementation", "whenCalledWith",
] as const;

const { dispose } = Symbol as { dispose?: symbol };
const SPY_MEMBERS = new Set<unknown>([IS_SPY, STATE_KEY, SPY_ON_KEYS.original, dispose, ...OTHER_METHODS]);
for (const verb of STUBBING_METHODS) SPY_MEMBERS.add(verb).add(`${verb}Once`);

/** Whether the runner's own spies have this member. */
export function isSpyMember(key: PropertyKey): boolean {
  return SPY_MEMBERS.has(key);
}

/**
 * Whether `in` finds this member on a spy. One is hidden, since Vitest 3's `spyOn` would not copy the statics of a spy
 * that it mistook for its own.
 */
export function isShownSpyMember(key: PropertyKey): boolean {
  return SPY_MEMBERS.has(key) && key !== SPY_ON_KEYS.original;
}

/** Whether a value with this member is taken for a matcher, a React element or an Immutable collection. */
export function isRunnerTypeMarker(key: string): boolean {
  return key === "asymmetricMatch" || key === "$$typeof" || key.startsWith("@@");
}

/** The keys that a runner reads from any object, to find out whether it is a DOM node, its own spy or a Jasmine spy. */
export const RUNNER_PROBES = ["nodeType", "tagName", "hasAttribute", IS_SPY, STATE_KEY, "getMockName", "calls"];

/** Whether a runner would misread a mock that invented this member, even as a spy that returns nothing. */
export function misleadsRunner(key: PropertyKey): boolean {
  if (typeof key === "symbol") return /^((\$\$)?jest|chai|vitest)/i.test(key.description ?? "");
  return /^(asymmetricMatch|\$\$typeof|nodeType|tagName|_isMockFunction|@@__IMMUTABLE.*)$/.test(String(key));
}

/** Jest treats any value that has `calls.all` as a Jasmine spy. */
export const JASMINE_PATH = ["calls", "all"];

/** Whether a call is a printer's test for a custom element, given which keys of the same object have been read. */
export function isCustomElementCheck(step: unknown, args: unknown[], wasRead: (key: string) => boolean): boolean {
  return step === "hasAttribute" && args.length === 1 && args[0] === "is" && wasRead("nodeType") && wasRead("tagName");
}

/** Whether this line of a stack is in a runner, its `expect` or its printer. */
export function isRunnerFrame(frame: string): boolean {
  const packages =
    /node_modules[\\/](@jest|jest-[\w-]+|expect|pretty-format|@vitest|vitest|chai|loupe|mocha|jasmine[\w-]*|ava)[\\/]/;
  // For a browser, Vite bundles each package into a file that is named after it.
  const bundled = /\/deps\/(@vitest_|vitest[_.]|chai[-.])/;
  return (
    packages.test(frame) || bundled.test(frame) || /node:internal\/(test_runner|util\/inspect|error_serdes)/.test(frame)
  );
}

/** Whether this frame is in the proxy that Vitest puts around a factory's result. That proxy only forwards a read. */
export function isModuleProxyFrame(frame: string): boolean {
  return /^\s+at Object\.get \(.*node_modules[\\/]vitest[\\/]/.test(frame);
}

/**
 * Whether the code at the top of this stack is a runner's. In a browser, some of Vitest's bundles cannot be recognised
 * by name. They count as Vitest's if the stack leads from an assertion to them through bundles alone.
 */
export function isRunnerStack(frames: string[]): boolean {
  const end = frames.findIndex((frame) => !/https?:.*\/deps\//.test(frame));
  const bundles = end < 0 ? frames : frames.slice(0, end);
  return isRunnerFrame(frames[0] ?? "") || bundles.some((frame) => /\/deps\/chai[-.]/.test(frame));
}

type Implementation = (...args: any[]) => unknown;

/** A spy as the runner sees it: one of its own, or one of ours. */
export interface RunnerSpy extends Implementation {
  mock: { calls: unknown[][]; invocationCallOrder: number[] };
  mockClear(): unknown;
  mockReset(): unknown;
  mockImplementation(fn: Implementation): unknown;
  getMockImplementation?(): Implementation | undefined;
}

export function isRunnerSpy(value: unknown): value is RunnerSpy {
  return typeof value === "function" && IS_SPY in value && value[IS_SPY] === true;
}

/** Whether the runner made this very function. A class that extends a mock, or a proxy of our spy, only looks like one. */
export function isSpyMadeByRunner(value: unknown): value is RunnerSpy {
  return isRunnerSpy(value) && Object.hasOwn(value, IS_SPY) && Array.isArray(value.mock?.calls);
}

/** What the library asks of such a spy. */
export const runnerSpy = {
  clear: (spy: RunnerSpy): void => void spy.mockClear(),
  reset: (spy: RunnerSpy): void => void spy.mockReset(),
  implement: (spy: RunnerSpy, fn: Implementation): void => void spy.mockImplementation(fn),
  implementationOf: (spy: RunnerSpy): Implementation | undefined => spy.getMockImplementation?.(),
  callsOf: (spy: RunnerSpy): readonly unknown[][] => spy.mock.calls,
  ordersOf: (spy: RunnerSpy): readonly number[] => spy.mock.invocationCallOrder,
  wasCalled: (spy: RunnerSpy): boolean => spy.mock.calls.length > 0,
  orderOfLastCall: (spy: RunnerSpy): number => spy.mock.invocationCallOrder.at(-1)!,
};

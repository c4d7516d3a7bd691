import { type Double, doubleOf, refuseOtherVersion } from "../history/double";
import { atCaller, badInput, type Entry } from "../printing/errors";
import { spy } from "../spies/factory";
import { answerOf } from "../spies/spy-function";
import { PROMISIFIED } from "../spies/statics";
import type { LiteralBeside } from "../types/literals";
import type { AnyClass } from "../types/partial";
import { isObject } from "../values/brand";
import { isLiteral } from "../values/kind";
import { isConstructor, isThenable } from "../values/reflect";
import { adoptMembers } from "./adopt";
import { data, refuseData } from "./data";
import { Mock, mockOf, type Mode } from "./mock";
import { mockChain } from "./modes/chain";
import { mockClass } from "./modes/class";
import { deep } from "./modes/deep";
import { mockFrom } from "./modes/from";
import { ofClass } from "./modes/of";
import { plain } from "./modes/plain";
import { strict } from "./modes/strict";
import { oneMockOf } from "./modules/cycle";
import { mockModule } from "./modules/exports";
import type { MockFactory } from "./signatures";

export function requirePartial(partial: unknown, entry: Entry, name: string): object {
  if (isObject(partial)) return partial;
  throw badInput(
    entry,
    name,
    "an object with the members to set",
    partial,
    "A primitive needs no mock: use it as it is.",
  );
}

/** Gives a copy of the literal's members to a mock whose target is its own. */
export function declare({ members, place, proxy }: Pick<Mock, "members" | "place" | "proxy">, literal: object): object {
  members.supply(literal, proxy);
  members.declare(adoptMembers(place, members.target));
  return proxy;
}

function inMode(mode: Mode, name: string): (partial?: unknown) => object {
  return function mock(partial = {}) {
    const members = requirePartial(partial, mock, name);
    // A proxy has to give a fixed member as it is, and this one would run the real function past every stub.
    const needsSpy = typeof members === "function" && !doubleOf(members) && PROMISIFIED in members;
    return Mock.of(needsSpy ? spy(members as never) : members, mode).proxy;
  };
}

function of(Class: unknown, partial: unknown = {}): object {
  const prototype: unknown = typeof Class === "function" && Class.prototype;
  if (!isObject(prototype))
    throw badInput(of, "mock.of", "a class", Class, "For an instance, use mock.from(instance).");
  return declare(new Mock({}, ofClass(prototype)), requirePartial(partial, of, "mock.of"));
}

function from(real: unknown, overrides: unknown = {}): object {
  if (!isObject(real)) throw badInput(from, "mock.from", "the real object", real, "With none, use mock().");
  return declare(mockFrom(real), requirePartial(overrides, from, "mock.from"));
}

function chain(ends: unknown = {}): object {
  if (typeof ends === "function") return mockChain({ answer: answerOf(ends, chain, "mock.chain"), fns: [ends] }).proxy;
  if (isLiteral(ends) && !Array.isArray(ends)) return declare(mockChain(), ends);
  const mend = "Write mock.chain({ run: returns(rows) }), or mock.chain(resolves(rows)) for what awaiting it gives.";
  throw badInput(chain, "mock.chain", "a literal or a behaviour", ends, mend);
}

function moduleOf(...args: unknown[]): object {
  const [real, stubs = {}] = args.length > 1 ? args : [undefined, ...args];
  if (args.length > 1 && !isObject(real))
    throw badInput(moduleOf, "mock.exports", "the real module", real, "With none, pass the stubs alone.");
  if (args.some(isPromiseOfModule)) {
    const mend = "Await it in an async factory: mock.exports(await real(), stubs).";
    throw atCaller(new TypeError(`mock.exports() needs the module itself, but got a promise. ${mend}`), moduleOf);
  }
  if (!isObject(stubs) || typeof stubs === "function" || Array.isArray(stubs)) {
    const mend = "Name each export, the default one too: { default: stub }.";
    throw badInput(moduleOf, "mock.exports", "an object with the exports to set", stubs, mend);
  }
  const made = isObject(real) ? oneMockOf(real, () => mockModule(real)) : mockModule(undefined);
  declare(made.mock, stubs);
  return made.exports;
}

/** A module may export a `then` of its own. */
function isPromiseOfModule(value: unknown): boolean {
  return isObject(value) && "then" in value && !Object.hasOwn(value, "then") && isThenable(value);
}

function classOf(Real: unknown, instance: unknown = {}, statics: unknown = {}): object {
  const prototype: unknown = typeof Real === "function" && isConstructor(Real) && Real.prototype;
  if (!isObject(prototype))
    throw badInput(classOf, "mock.class", "a class", Real, "For a function, use spy(). For an object, use mock().");
  refuseOtherVersion(instance, classOf);
  const given = doubleOf(instance)?.kind === "spy" ? undefined : doubleOf(instance);
  if (!given && typeof instance === "function") {
    const mend = "To make each instance with a function, use spy(fn) in place of mock.class().";
    throw badInput(classOf, "mock.class", "the members of an instance", instance, mend);
  }
  const members = requirePartial(statics, classOf, "mock.class");
  const double = given ?? mockOf(of(Real, requirePartial(instance, classOf, "mock.class")))!;
  mockOf(double.proxy)?.shape.standFor(prototype);
  return declare(mockClass(Real as AnyClass, double), members);
}

/**
 * A `T` with just these members, inferred at any depth. An unset member reads `undefined`.
 *
 * @example
 * const user = mock<{ name: string; boss: { age(): number } }>({ boss: mock({ age: returns(61) }) });
 * expect(user.boss.age()).toBe(61);
 */
export const mock = /* @__PURE__ */ Object.assign(/* @__PURE__ */ inMode(plain, "mock"), {
  strict: /* @__PURE__ */ inMode(strict, "mock.strict"),
  deep: /* @__PURE__ */ inMode(deep, "mock.deep"),
  of,
  from,
  chain,
  data,
  exports: moduleOf,
  class: classOf,
}) as MockFactory;

/**
 * Sets more members on a mock, `readonly` ones too. Each replaces the one before. It is not recorded as a write.
 *
 * @example
 * const clock = mock<{ readonly zone: string }>({ zone: "UTC" });
 * override(clock, { zone: "CET" });
 * expect(clock.zone).toBe("CET");
 */
export function override<T extends object>(target: T, partial: LiteralBeside<T>): void {
  refuseOtherVersion(target, override);
  const state = doubleOf(target) as (Double & Pick<Mock, "members">) | undefined;
  if (!state) refuseData(target, override, "override");
  if (!state || state.kind === "spy") {
    throw badInput(override, "override", "a mock", target, "Wrap a nested plain literal in mock() to override it.");
  }
  adoptMembers(state.place, requirePartial(partial, override, "override"), state.members.target);
  const refused = state.members.supply(partial as object, state.proxy);
  if (refused === undefined) return;
  throw atCaller(
    new TypeError(`override() cannot set ${state.path(refused)}: the mock is frozen or sealed. Mock a copy.`),
    override,
  );
}

import { type Double, doubleOf, throwIfOtherVersion } from "../history/double";
import { withCallerStack, badInput } from "../printing/errors";
import { spy } from "../spies/factory";
import { answerOf } from "../spies/spy-function";
import { PROMISIFIED } from "../spies/statics";
import type { LiteralBeside } from "../types/literals";
import { isObject } from "../values/brand";
import { isLiteral } from "../values/kind";
import { placeMembers } from "./place-members";
import { classOf } from "./classes";
import { data, throwIfMockData } from "./data";
import { declareMembers, requirePartial } from "./declare";
import { Mock, type Mode } from "./mock";
import { mockChain } from "./modes/chain";
import { deep } from "./modes/deep";
import { mockFrom } from "./modes/from";
import { ofClass } from "./modes/of";
import { plain } from "./modes/plain";
import { strict } from "./modes/strict";
import { moduleOf } from "./modules";
import type { MockFactory } from "./signatures";

function inMode(mode: Mode, name: string): (partial?: unknown) => object {
  return function mock(partial = {}) {
    const members = requirePartial(partial, mock, name);
    // A proxy must return a non-configurable member unchanged, and this one would run the real function and bypass
    // every stub.
    const needsSpy = typeof members === "function" && !doubleOf(members) && PROMISIFIED in members;
    return Mock.of(needsSpy ? spy(members as never) : members, mode).proxy;
  };
}

function of(Class: unknown, partial: unknown = {}): object {
  const prototype: unknown = typeof Class === "function" && Class.prototype;
  if (!isObject(prototype))
    throw badInput(of, "mock.of", "a class", Class, "For an instance, use mock.from(instance).");
  return declareMembers(new Mock({}, ofClass(prototype)), requirePartial(partial, of, "mock.of"));
}

function from(real: unknown, overrides: unknown = {}): object {
  if (!isObject(real)) throw badInput(from, "mock.from", "the real object", real, "With none, use mock().");
  return declareMembers(mockFrom(real), requirePartial(overrides, from, "mock.from"));
}

function chain(ends: unknown = {}): object {
  if (typeof ends === "function") return mockChain({ answer: answerOf(ends, chain, "mock.chain"), fns: [ends] }).proxy;
  if (isLiteral(ends) && !Array.isArray(ends)) return declareMembers(mockChain(), ends);
  const advice = "Write mock.chain({ run: returns(rows) }), or mock.chain(resolves(rows)) for what awaiting it gives.";
  throw badInput(chain, "mock.chain", "a literal or a behaviour", ends, advice);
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
  throwIfOtherVersion(target, override);
  const state = doubleOf(target) as (Double & Pick<Mock, "members">) | undefined;
  if (!state) throwIfMockData(target, override, "override");
  if (!state || state.kind === "spy") {
    throw badInput(override, "override", "a mock", target, "Wrap a nested plain literal in mock() to override it.");
  }
  placeMembers(state.place, requirePartial(partial, override, "override"), state.members.target);
  const refused = state.members.supply(partial as object, state.proxy);
  if (refused === undefined) return;
  throw withCallerStack(
    new TypeError(`override() cannot set ${state.path(refused)}: the mock is frozen or sealed. Mock a copy.`),
    override,
  );
}

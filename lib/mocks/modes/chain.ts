import type { Answer } from "../../spies/answers";
import { SpyFunction } from "../../spies/spy-function";
import { isDisposal } from "../../values/reflect";
import { Mock, type Mode } from "../mock";
import { isProbe } from "../probes";

type Awaiting = Record<PropertyKey, (...handlers: unknown[]) => unknown>;

/**
 * `mock.chain`: an unset member is a spy that returns the chain, and so is the chain itself.
 *
 * @param ending The behaviour that runs when the chain is awaited.
 */
export function mockChain(ending?: { answer: Answer; fns: object[] }): Mock {
  const awaited = ending && new SpyFunction(ending);
  const awaits = (key: PropertyKey): boolean => !!awaited && (key === "then" || key === "catch" || key === "finally");
  const settle = (): unknown => new Promise((resolve) => resolve(awaited!.run({ thisValue: chain.proxy, args: [] })));
  const answer = (): object => chain.proxy;

  const mode: Mode = {
    extra: awaited,
    label: () => "[Chain]",
    has: (_, key) => awaits(key),
    unset(_, key) {
      if (awaits(key)) return (...handlers: unknown[]) => (settle() as Awaiting)[key](...handlers);
      if ((isProbe(key) && !isDisposal(key)) || key === "__esModule") return undefined;
      return chain.invent(key, () => new SpyFunction({ answer, isInvented: true, isQuiet: true }));
    },
  };
  const chain: Mock = new Mock(undefined, mode, { answer });
  awaited?.place.moveTo(chain.place, "then");
  return chain;
}

import type { Step } from "../../printing/path";
import { kindOf } from "../../values/kind";
import { isDisposal } from "../../values/reflect";
import { Mock, type Mode } from "../mock";
import { isProbe } from "../probes";

/** The step to what an invented member returns, whatever the arguments. */
const RESULT: Step = [];

/** `mock.deep`: an unset member is invented. So is `__esModule`, so that it can stand for a whole module. */
export const deep: Mode = {
  modeOf: (value) => (kindOf(value) === "plain" ? deep : undefined),
  keepsNameAndLength: true,
  functionName: (mock) => mock.place.name("mock"),
  isUnique: (mock) => mock.isBare(),

  unset(mock, key) {
    if (isProbe(key) && !isDisposal(key)) return undefined;
    mock.history.miss(key);
    return mock.invent(key, inventMember);
  },
};

/** An invented member may be used as a method or as an object, so it is both. */
function inventMember(): Mock {
  const mock: Mock = new Mock(undefined, deep, { answer: () => mock.invent(RESULT, inventMember), isInvented: true });
  return mock;
}

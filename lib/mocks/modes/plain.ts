import { currentObserver } from "../../history/notify";
import { GET_TRAP } from "../../spies/traps";
import type { Mock, Mode } from "../mock";
import { isProbe, isProbeOfShape } from "../probes";

/** `mock`: an unset member reads `undefined`. */
export const plain: Mode = {
  unset(mock, key) {
    if (!isMiss(mock, key)) return;
    mock.history.miss(key);
    currentObserver()?.missed({ place: mock.place, step: key, entry: GET_TRAP });
  },
};

/** Whether the reader wanted this unset member, and was not just probing. */
export function isMiss(mock: Mock, key: PropertyKey): boolean {
  return !isProbe(key) && !isProbeOfShape(key, (other) => other in mock.proxy);
}

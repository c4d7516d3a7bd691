import { currentObserver } from "../../history/notify";
import { withCallerStack, markAsOurs } from "../../printing/errors";
import { printPath } from "../../printing/path";
import { MAX_ROWS } from "../../printing/table";
import { isRunnerStack } from "../../spies/runner-view/keys";
import { GET_TRAP } from "../../spies/traps";
import { kindOf } from "../../values/kind";
import { enumerableKeys } from "../../values/reflect";
import type { Mode } from "../mock";
import { isMiss } from "./plain";

/** `mock.strict`: an unset member throws. */
export const strict: Mode = {
  modeOf: (value) => (kindOf(value) === "plain" ? strict : undefined),

  unset(mock, key) {
    if (!isMiss(mock, key) || isReadByRunner()) return undefined;
    mock.history.miss(key);
    const keys = enumerableKeys(mock.members.target);
    const shown = keys.slice(0, MAX_ROWS).map((other) => printPath([other]));
    if (keys.length > MAX_ROWS) shown.push(`and ${keys.length - MAX_ROWS} more`);
    const advice = `Set beside it: ${shown.join(", ") || "nothing"}. Add it to the literal, even as undefined.`;
    const error = markAsOurs(new Error(`${mock.path(key)} is not set on this strict mock. ${advice}`));
    currentObserver()?.missed({ place: mock.place, step: key, entry: GET_TRAP, error });
    throw error;
  },
};

/**
 * A runner that prints, compares or reports a mock reads whatever it likes, and must be able to finish and report its
 * own result.
 */
function isReadByRunner(): boolean {
  const frames = withCallerStack(new Error(), GET_TRAP).stack?.split("\n") ?? [];
  return isRunnerStack(frames.filter((frame) => /:\d+/.test(frame)));
}

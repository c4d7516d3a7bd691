import { atCaller, ours } from "../printing/errors";
import { printPath } from "../printing/path";
import { MAX_ROWS } from "../printing/table";
import { isRunnersFrame } from "../spies/runner-view";
import { enumerableKeys } from "../values/reflect";
import { type Family, InheritedMode } from "./inherited-mode";
import type { Mock } from "./mock-state";

/** `mock.strict`: an unset member throws. */
export class StrictMock extends InheritedMode {
  protected inMode(literal: object, family: Family): Mock {
    return new StrictMock(literal, family);
  }

  /** A runner that prints, compares or reports it reads whatever it likes, and must get to give its own verdict. */
  protected override ignores(key: PropertyKey): boolean {
    if (super.ignores(key)) return true;
    const frames = atCaller(new Error(), this.get).stack?.split("\n") ?? [];
    return isRunnersFrame(frames.find((frame) => /:\d+/.test(frame)) ?? "");
  }

  protected override missing(key: PropertyKey): never {
    const keys = enumerableKeys(this.target);
    const shown = keys.slice(0, MAX_ROWS).map((other) => printPath([other]));
    if (keys.length > MAX_ROWS) shown.push(`and ${keys.length - MAX_ROWS} more`);
    const beside = `Set beside it: ${shown.join(", ") || "nothing"}.`;
    throw ours(
      new Error(
        `${this.path(key)} is not set on this strict mock. ${beside} Add it to the literal, even as undefined.`,
      ),
    );
  }
}

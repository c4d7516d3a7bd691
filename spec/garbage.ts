import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { flush } from "./support";

setFlagsFromString("--expose-gc");
export const collectNow = runInNewContext("gc");

/** Collects garbage, once the event loop has let go of each `WeakRef`'s target. */
export async function collectGarbage() {
  await flush();
  collectNow();
}

/** How many of these are still there after that. */
export async function countKept(references) {
  await collectGarbage();
  return references.filter((each) => each.deref()).length;
}

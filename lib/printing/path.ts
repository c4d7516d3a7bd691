import { ELLIPSIS, isIdentifier, print, printList } from "./print";

/** One step of a path: a member's key, or the arguments of a call. */
export type Step = PropertyKey | unknown[];

export const MAX_STEPS = 24;

/** `.name`, `[0]`, `['content-type']` or `(1, 2)`. */
export function printStep(step: Step): string {
  if (Array.isArray(step)) return `(${printList(step)})`;
  if (isIdentifier(step)) return `.${step}`;
  return `[${typeof step === "string" && /^\d{1,15}$/.test(step) ? step : print(step)}]`;
}

export function printPath(steps: Step[]): string {
  if (steps.length <= MAX_STEPS) return withoutDot(steps.map(printStep).join(""));
  return `${printPath(steps.slice(0, MAX_STEPS / 2))} ${ELLIPSIS} ${printPath(steps.slice(-MAX_STEPS / 2))}`;
}

export function withoutDot(path: string): string {
  return path.startsWith(".") ? path.slice(1) : path;
}

import { ELLIPSIS, isIdentifier, print, printList } from "./print";

/** One step of a path: a member's key, or the arguments of a call. */
export type Step = PropertyKey | unknown[];

export const MAX_STEPS = 24;

/** `.name`, `[0]`, `['content-type']` or `(1, 2)`. */
export function printStep(step: Step, printArguments = printList): string {
  if (Array.isArray(step)) return `(${printArguments(step)})`;
  if (isIdentifier(step)) return `.${step}`;
  return `[${typeof step === "string" && /^\d{1,15}$/.test(step) ? step : print(step)}]`;
}

export function printPath(steps: Step[], printArguments = printList): string {
  const parts = steps.length <= MAX_STEPS ? [steps] : [steps.slice(0, MAX_STEPS / 2), steps.slice(-MAX_STEPS / 2)];
  return parts
    .map((part) => withoutDot(part.map((step) => printStep(step, printArguments)).join("")))
    .join(` ${ELLIPSIS} `);
}

export function withoutDot(path: string): string {
  return path.startsWith(".") ? path.slice(1) : path;
}

import { isRunnerTypeMarker, RUNNER_PROBES } from "../spies/runner-view/keys";

/**
 * A probe is a read that a tool makes on any object, to find out what it is. These keys are probed, but a real type may
 * also use them for something else.
 */
const PROBED_KEYS = new Set(
  [
    "toJSON constructor",
    ...RUNNER_PROBES,
    "schedule", // RxJS: is it a scheduler?
    "onModuleInit onModuleDestroy onApplicationBootstrap beforeApplicationShutdown onApplicationShutdown", // NestJS
    "ngOnChanges ngOnInit ngDoCheck ngOnDestroy", // Angular
    "ngAfterContentInit ngAfterContentChecked ngAfterViewInit ngAfterViewChecked",
  ].flatMap((keys) => keys.split(" ")),
);

/** Whether a value that invented this member would be taken for something that it is not. `__v_` is Vue's prefix. */
export function isTypeMarker(key: PropertyKey): boolean {
  return typeof key !== "string" || key === "then" || isRunnerTypeMarker(key) || key.startsWith("__v_");
}

/** Whether the language, runners, printers or containers try this key on any object. */
export function isProbe(key: PropertyKey): boolean {
  return isTypeMarker(key) || PROBED_KEYS.has(key as string);
}

/** Whether this key is probed only on certain values: a possible module, something like an error, or an iterable. */
export function isProbeOfShape(key: PropertyKey, has: (key: PropertyKey) => boolean): boolean {
  return key === "__esModule" || (key === "stack" && has("message")) || (key === "size" && has(Symbol.iterator));
}

import { isRunnerTypeMarker, RUNNER_PROBES } from "../spies/runner-view/keys";

/** Keys that are tried on any object, but that a real type may use for something else. */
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

/** Whether it is tried on what may be a module, looks like an error, or can be iterated. */
export function isProbeOfShape(key: PropertyKey, has: (key: PropertyKey) => boolean): boolean {
  return key === "__esModule" || (key === "stack" && has("message")) || (key === "size" && has(Symbol.iterator));
}

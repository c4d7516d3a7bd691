/** Members that make a value a promise, a matcher or a React element to whoever looks. No ordinary method has these names. */
const DISGUISES = new Set(["then", "asymmetricMatch", "$$typeof"]);

/** Keys that are tried on any object, but that a real type may use for something else. */
const TRIED = new Set(
  [
    "toJSON constructor",
    "nodeType tagName hasAttribute", // Jest and Vitest: is it a DOM node?
    "_isMockFunction mock getMockName calls", // Jest: is it a spy?
    "schedule", // RxJS: is it a scheduler?
    "onModuleInit onModuleDestroy onApplicationBootstrap beforeApplicationShutdown onApplicationShutdown", // NestJS
    "ngOnChanges ngOnInit ngDoCheck ngOnDestroy", // Angular
    "ngAfterContentInit ngAfterContentChecked ngAfterViewInit ngAfterViewChecked",
  ].flatMap((keys) => keys.split(" ")),
);

/** Whether a value that invented this member would be taken for something that it is not. */
export function isDisguise(key: PropertyKey): boolean {
  return typeof key !== "string" || DISGUISES.has(key) || key.startsWith("@@");
}

/** Whether the language, runners, printers or containers try this key on any object. */
export function isProbe(key: PropertyKey): boolean {
  return isDisguise(key) || TRIED.has(key as string);
}

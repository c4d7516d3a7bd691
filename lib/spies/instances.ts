// What a call with `new` creates. As with the runner's spies, what a stub constructs is an instance of the spy. Here it
// is an instance of the stub too. So the spy's prototype inherits from the stub's, and the spy needs a separate
// prototype for each stub.
import type { AnyFunction } from "../types/overloads";
import { isObject, stateOf } from "../values/brand";
import { isConstructor, type AnyObject, ownValue, prototypeOf } from "../values/reflect";
import { type Answer, type Invocation, invoke } from "./answers";

/** Maps each prototype that was made for a stub to the original parent of the spy's prototype. */
const originalParents = new WeakMap<object, object | null>();
/** The prototypes that already have an instance. They are not changed again, so that the instance keeps its methods. */
const inUse = new WeakSet<object>();

/** The `this` of a call with `new`. */
export function instanceFor(newTarget: object): object {
  return Object.create(Object((newTarget as AnyObject).prototype) as object) as object;
}

/** Constructs with the stub or, if there is none, with the declared `answer`. */
export function construct(invocation: Invocation, stub: AnyFunction | undefined, answer: Answer): object {
  const newTarget = invocation.newTarget!;
  const { prototype } = newTarget as AnyObject;
  const isSpyPrototype = isObject(prototype) && ownValue(prototype, "constructor") === newTarget && stateOf(newTarget);
  const Class = isSpyPrototype && stub && isConstructor(stub) ? stub : undefined;
  if (isSpyPrototype) inheritFrom(newTarget, prototype, Class);

  const fresh = { ...invocation, thisValue: instanceFor(newTarget) };
  let made: unknown;
  if (Class) made = Reflect.construct(Class, invocation.args, newTarget as AnyFunction);
  else made = stub ? invoke(stub, fresh) : answer(fresh);
  if (isSpyPrototype) inUse.add((newTarget as AnyObject).prototype as object);
  return isObject(made) ? made : fresh.thisValue;
}

function inheritFrom(spy: object, current: object, Class: AnyFunction | undefined): void {
  const original = originalParents.has(current) ? originalParents.get(current)! : prototypeOf(current);
  const parent = Class ? (Object(Class.prototype) as object) : original;
  if (prototypeOf(current) === parent) return;
  const prototype = inUse.has(current)
    ? Object.defineProperties({}, Object.getOwnPropertyDescriptors(current))
    : current;
  Reflect.setPrototypeOf(prototype, parent);
  originalParents.set(prototype, original);
  if (prototype === current) return;
  Reflect.defineProperty(spy, "prototype", { value: prototype });
  Reflect.defineProperty(spy, Symbol.hasInstance, { value: hasInstance, configurable: true });
}

/** `instanceof`, for a spy that has had more than one prototype. Each of those has the spy as its `constructor`. */
function hasInstance(this: object, value: unknown): boolean {
  for (let link = isObject(value) && prototypeOf(value); link; link = prototypeOf(link)) {
    if (link === (this as AnyObject).prototype || ownValue(link, "constructor") === this) return true;
  }
  return false;
}

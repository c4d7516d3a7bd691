/**
 * Calls `listener` after each write to a member, which otherwise works as before. This is how we learn of a step for
 * which a runner has no event, without adding a hook that its reporters would see. Returns a function that stops
 * watching.
 */
export function watch<T extends object, K extends keyof T>(
  owner: T,
  key: K,
  listener: (value: T[K], old: T[K]) => void,
): () => void {
  const member = Object.getOwnPropertyDescriptor(owner, key);
  let value = owner[key];
  const watched: PropertyDescriptor = {
    enumerable: member?.enumerable ?? true,
    configurable: true,
    // Another tool, or another version of testquad, may be watching it too.
    get: member?.get ?? (() => value),
    set(next: T[K]) {
      const old = owner[key];
      value = next;
      member?.set?.call(owner, next);
      listener(next, old);
    },
  };
  Reflect.defineProperty(owner, key, watched);
  return () => {
    if (Object.getOwnPropertyDescriptor(owner, key)?.set !== watched.set) return; // a later watcher goes through ours
    Reflect.defineProperty(owner, key, member?.get ? member : { value, writable: true });
  };
}

/** A weak reference that only its table can follow. */
export type Handle = WeakRef<object>;

/**
 * Weak references that hold nothing once the table is dropped. A `WeakRef` holds its target until the event loop turns,
 * and that may not happen between synchronous tests. So here its target is an empty token, which lives as long as the value.
 */
export class WeakTable {
  private readonly entries = new WeakMap<object, { handle: Handle; token: object }>();
  private readonly values = new WeakMap<object, object>();

  add(value: object): Handle {
    let entry = this.entries.get(value);
    if (!entry) {
      const token = {};
      this.entries.set(value, (entry = { handle: new WeakRef(token), token }));
      this.values.set(token, value);
    }
    return entry.handle;
  }

  get(handle: Handle): object | undefined {
    return this.values.get(handle.deref()!);
  }
}

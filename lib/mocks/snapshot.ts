/** An object's own members at one moment. Taking it runs no getter. */
export class Snapshot {
  readonly members: [PropertyKey, PropertyDescriptor][];

  constructor(
    private readonly owner: object,
    keys = Reflect.ownKeys(owner),
  ) {
    this.members = keys.map((key) => [key, Reflect.getOwnPropertyDescriptor(owner, key)!]);
  }

  /** Puts the members back. Returns a key that it could not restore, if any. */
  putBack(): PropertyKey | undefined {
    const { owner, members } = this;
    const declared = new Set(members.map(([key]) => key));
    let refused: PropertyKey | undefined;
    let inOrder = true;
    for (const [index, key] of Reflect.ownKeys(owner).entries()) {
      // From the first key that is out of place, the declared ones are added again, so that their order is as it was.
      inOrder &&= key === members[index]?.[0];
      if (!declared.has(key) && !Reflect.deleteProperty(owner, key)) refused ??= key;
      else if (!inOrder && Object.isExtensible(owner)) Reflect.deleteProperty(owner, key);
    }
    for (const [key, was] of members) {
      if (Reflect.defineProperty(owner, key, was)) continue;
      // It was sealed or frozen since, which no one can undo.
      const content = "value" in was ? { value: was.value as unknown } : { ...was, configurable: false };
      if (!Reflect.defineProperty(owner, key, content)) refused ??= key;
    }
    return refused;
  }
}

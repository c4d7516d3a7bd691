interface Pairing {
  /** For each actual item, the expected item that it is paired with. */
  owners: Map<number, number>;
  /** The first expected item that found none, or -1. */
  unpaired: number;
}

/** Indices of actual items. `skip` is how many at the front are known to be taken. */
interface Pool {
  items: number[];
  skip: number;
}

/**
 * Gives each expected item an actual item of its own, by index. Only items with
 * equal fingerprints are tried; an expected NaN tries them all.
 */
export function pairUp(
  expected: number[],
  actual: number[],
  fits: (expected: number, actual: number) => boolean,
): Pairing {
  const pools = new Map<number, Pool>();
  actual.forEach((fingerprint, index) => {
    if (!pools.has(fingerprint)) pools.set(fingerprint, { items: [], skip: 0 });
    pools.get(fingerprint)!.items.push(index);
  });
  pools.set(NaN, { items: [...actual.keys()], skip: 0 });
  const poolOf = (item: number): Pool => pools.get(expected[item]) ?? { items: [], skip: 0 };

  const owners = new Map<number, number>();

  function takeFree(item: number): boolean {
    const pool = poolOf(item);
    while (owners.has(pool.items[pool.skip])) pool.skip++;
    for (let index = pool.skip; index < pool.items.length; index++) {
      const candidate = pool.items[index];
      if (!owners.has(candidate) && fits(item, candidate)) {
        owners.set(candidate, item);
        return true;
      }
    }
    return false;
  }

  // A broad matcher may have taken the item that a narrow one needs, so look for a chain of owners that can each take
  // another.
  function makeRoom(item: number): boolean {
    const askedBy = new Map<number, [asker: number, wanted: number] | undefined>([[item, undefined]]);
    const untried = new Map<Pool, Set<number>>();
    for (const asker of askedBy.keys()) {
      if (asker !== item && takeFree(asker)) {
        for (let ask = askedBy.get(asker); ask; ask = askedBy.get(ask[0])) owners.set(ask[1], ask[0]);
        return true;
      }
      const pool = poolOf(asker);
      if (!untried.has(pool)) untried.set(pool, new Set(pool.items));
      for (const wanted of untried.get(pool)!) {
        const owner = owners.get(wanted);
        if (owner === undefined) continue;
        if (!askedBy.has(owner) && fits(asker, wanted)) askedBy.set(owner, [asker, wanted]);
        if (askedBy.has(owner)) untried.get(pool)!.delete(wanted);
      }
    }
    return false;
  }

  return { owners, unpaired: expected.findIndex((_, item) => !takeFree(item) && !makeRoom(item)) };
}

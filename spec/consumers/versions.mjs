// Which consumers wait for the whole matrix. Any other run has the oldest and the newest version of each tool.

export const JEST_VERSIONS = [29, 30];
export const VITEST_VERSIONS = [3, 4, 5];

const deferred = new WeakSet();

export function isMatrixOnly(consumer) {
  return deferred.has(consumer);
}

export function matrixOnly(consumer) {
  deferred.add(consumer);
  return consumer;
}

/** The consumers that these makers give for each version, oldest first. Those in between are for the whole matrix. */
export function onEach(versions, ...makers) {
  return versions.flatMap((version, index) => {
    const consumers = makers.map((make) => make(version));
    return index === 0 || index === versions.length - 1 ? consumers : consumers.map(matrixOnly);
  });
}

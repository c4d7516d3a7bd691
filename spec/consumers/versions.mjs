// Which consumers wait for the whole matrix. Any other run has the oldest and the newest version of each tool.

export const JEST_VERSIONS = [29, 30];
export const VITEST_VERSIONS = [3, 4, 5];

const inBetween = new WeakSet();

/** The consumers that these makers give for each version, oldest first. */
export function onEach(versions, ...makers) {
  return versions.flatMap((version, index) => {
    const consumers = makers.map((make) => make(version));
    if (index > 0 && index < versions.length - 1) for (const consumer of consumers) inBetween.add(consumer);
    return consumers;
  });
}

/** The names of the others that wait. */
const VARIANTS = [
  // More versions of a tool. `npm test` has Vitest 4 and Node 20.
  /work on Vitest (1\.0|2)$|^Vitest 4$|on Node (20$|22\.3)|^TypeScript 4\.4|^TypeScript 4\.9, node16|^TypeScript 5\.4 names/,
  /on ESLint 9|^Modules in Vitest 3|each runner's own fn/,
  // More ways to set up a version that runs anyway.
  /^Jest (29|30), ts-jest|mock-extended on Jest 29, ESM/,
  /^Modules in Jest (29, (ts-jest|babel-jest, ESM)|30, (ts-jest, CommonJS|babel-jest, ESM))/,
  /^TypeScript 5\.0, (bundler|node10)|by paths|^prefer-mock|--stubs under babel-jest|TypeScript 7\.0 has no/,
  /browser mode|state of (Jest 29|Vitest 3) has moved/,
  // Other ways to install, and other tools beside ours.
  /git URL|Plug'n'Play|cannot be installed|allure|jest-light-runner|zone\.js|^Vue|^AVA|^Are The Types/,
];

/** Those that a run takes when it is not the whole matrix. */
export function oldestAndNewest(consumers) {
  const stale = VARIANTS.find((pattern) => !consumers.some(([name]) => pattern.test(name)));
  if (stale) throw new Error(`No consumer matches ${stale}.`);
  return consumers.filter((each) => !inBetween.has(each) && !VARIANTS.some((pattern) => pattern.test(each[0])));
}

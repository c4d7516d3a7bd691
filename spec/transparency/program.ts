// Runs a program on a subject, and gives all that the program could see.
import { types } from "node:util";
import { runInThisContext } from "node:vm";
import { MAKERS } from "../pool";
import { build } from "./subjects";

/** Jest's sandbox has a copy, which gets no events. */
const realProcess = runInThisContext("process");
const turn = () => new Promise((resolve) => setImmediate(resolve));

/** Each way to treat what a call gave. */
export const USES = {
  drop: () => undefined,
  await: async (result) => await result,
  freeze: async (result) => await (types.isPromise(result) ? Object.freeze(result) : result),
  passOn: (result) => void Promise.resolve(result),
  then: (result) => result?.then?.((value) => value),
  race: (result) => Promise.race([result, Promise.resolve().then(() => "the other")]),
  subscribe: (result, see) => result?.subscribe?.(see) && undefined,
};

export const READS = {
  read: (subject, key) => subject[key],
  text: (subject, key) => (key === "value" ? JSON.stringify(subject.value) : undefined),
};
export const LOOKS = {
  has: (subject, key) => key in subject,
  keys: (subject) => Object.keys(subject).join(),
  spread: (subject, key) => ({ ...subject })[key],
  absent: (subject) => subject.absent,
};
export const WRITES = {
  write: (subject, key, value) => (subject[key] = value),
  remove: (subject, key) => delete subject[key],
};

async function withUnhandled(seen, work) {
  const listeners = realProcess.rawListeners("unhandledRejection");
  realProcess.removeAllListeners("unhandledRejection").on("unhandledRejection", seen);
  try {
    await work();
  } finally {
    realProcess.removeAllListeners("unhandledRejection");
    for (const listener of listeners) realProcess.on("unhandledRejection", listener);
  }
}

export async function run({ shape, pooled, steps }, isDouble) {
  const [value, argument] = pooled.map((name, n) => MAKERS[name](n));
  const { subject, object, access } = build(shape, value, isDouble);
  const log = [];

  /** By identity: an object is the number of its first appearance. */
  const objects = [subject, value, argument];
  function nameOf(seen) {
    if (seen === subject || (object && seen === object)) return "object 0";
    if (typeof seen !== "object" || seen === null) return typeof seen === "function" ? "a function" : String(seen);
    if (seen.name === "TypeError") return "a TypeError";
    return `object ${objects.includes(seen) ? objects.indexOf(seen) : objects.push(seen) - 1}`;
  }
  const see = (what) => (seen) => void log.push(`${what}: ${nameOf(seen)}`);

  function call(use, step) {
    const args = [argument, see(`${step} called back`)];
    const isNew = shape[0] === "function" && shape[1] === "isClass";
    const result = isNew ? new subject(...args) : object ? subject.method(...args) : subject.apply(argument, args);
    see(`${step} gave`)(result);
    if (isNew) log.push(`${step} made: ${result instanceof subject}, ${nameOf(result.first)}`);
    USES[use](result, see(`${step} emitted`))?.then(see(`${step} fulfilled`), see(`${step} rejected`));
  }

  function take([name, detail], step) {
    if (name === "call") call(detail, step);
    // What a test asks must change nothing either.
    else if (name === "ask") (object ? subject.method : subject).mock?.settledResults.map((result) => ({ ...result }));
    else if (access !== "read" || (name in READS && detail !== "extra")) {
      if (name in WRITES && !object) return;
      see(step)({ ...READS, ...LOOKS, ...WRITES }[name](subject, detail, argument));
    }
  }

  await withUnhandled(see("unhandled"), async () => {
    for (const [step, [name, detail]] of steps.entries()) {
      try {
        if (name === "pause") await (detail ? turn() : 0);
        else take([name, detail], step);
      } catch (error) {
        see(`${step} threw`)(error);
      }
    }
    for (let tick = 0; tick < 8; tick++) log.push(`tick ${await tick}`);
    await turn();
    await turn();
  });

  // Async hooks put symbols of their own on a promise.
  const keysOf = (each) =>
    types.isPromise(each) ? Object.getOwnPropertyNames(each) : Reflect.ownKeys(each).map(String);
  const afterwards = [...objects.slice(1), ...(object && access !== "apart" ? [object] : [])];
  return { log, afterwards: afterwards.map((each) => [keysOf(each), Object.isFrozen(each)]) };
}

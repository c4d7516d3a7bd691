// Node's inspector can see a promise's state without subscribing to it, and on the same thread it answers at once.
import { builtInName } from "./kind";
import { nodeModule } from "./node";
import { ownerOf } from "./reflect";

export interface Settlement {
  type: "incomplete" | "fulfilled" | "rejected";
  value: unknown;
}

/** The inspector's handle on a value. */
interface RemoteObject {
  objectId?: string;
  value?: unknown;
  unserializableValue?: string;
}

interface Reply {
  result: RemoteObject;
  exceptionDetails?: object;
  internalProperties?: { name: string; value: RemoteObject }[];
}

interface Session {
  connect(): void;
  disconnect(): void;
  post(method: string, parameters: object, callback: (error: unknown, reply: Reply) => void): void;
}

/** Whether it is a built-in promise, from any realm, whose `then` has not been overridden. */
export function isNativePromise(value: object): boolean {
  return nodeModule("util")?.types.isPromise(value) === true && builtInName(ownerOf(value, "then")) === "Promise";
}

/** The state of a native promise, or `undefined` if it is not one or the runtime cannot show it. */
export function inspectPromise(promise: object): Settlement | undefined {
  const seen = settled.get(promise) ?? inspectInNewSession(promise);
  if (seen && seen.type !== "incomplete") settled.set(promise, seen);
  return seen;
}

const settled = new WeakMap<object, Settlement>();

function inspectInNewSession(promise: object): Settlement | undefined {
  try {
    const session = new (nodeModule("inspector")!.Session)() as Session;
    session.connect();
    try {
      return askInspector(session, promise);
    } finally {
      session.disconnect();
    }
  } catch {
    return undefined;
  }
}

const TYPES: Record<string, Settlement["type"]> = {
  pending: "incomplete",
  fulfilled: "fulfilled",
  rejected: "rejected",
};
const BOX = "testquad.promise";

/** Throws if the value is not a promise. */
function askInspector(session: Session, promise: object): Settlement | undefined {
  function ask(method: string, parameters: object): Reply {
    let answer: Reply | undefined;
    session.post(`Runtime.${method}`, parameters, (_, reply) => (answer = reply));
    return answer!;
  }

  // The inspector finds a value only by an expression, and runs that outside any sandbox.
  const outside = nodeModule("vm")!.runInThisContext("globalThis");
  const box = { promise, result: undefined };
  outside[Symbol.for(BOX)] = box;
  try {
    const find = (path: string): RemoteObject =>
      ask("evaluate", { expression: `globalThis[Symbol.for("${BOX}")]${path}` }).result;
    const slots = ask("getProperties", { objectId: find(".promise").objectId, ownProperties: true }).internalProperties;
    const slot = (name: string): RemoteObject => slots!.find((each) => each.name === `[[${name}]]`)!.value;
    const type = TYPES[slot("PromiseState").value as string];
    const { objectId, value, unserializableValue } = slot("PromiseResult");
    const { exceptionDetails } = ask("callFunctionOn", {
      objectId: find("").objectId,
      functionDeclaration: "function (result) { this.result = result; }",
      arguments: [objectId ? { objectId } : unserializableValue ? { unserializableValue } : { value }],
    });
    return exceptionDetails ? undefined : { type, value: box.result };
  } finally {
    delete outside[Symbol.for(BOX)];
  }
}

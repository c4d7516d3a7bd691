import { badInput } from "../printing/errors";
import { isObject } from "../values/brand";
import { checking } from "./checking";
import { Count, countOf } from "./count";
import { refuseInBlock } from "./in-order";
import { Member } from "./member";

/** The substitute itself: the one member that has `received`, `didNotReceive` and `mimick`. */
export class Root extends Member {
  protected override read(key: PropertyKey, receiver: unknown): unknown {
    if (key === "received" || key === "didNotReceive") return checker(this, key);
    return key === "mimick" ? mimicker(this) : this.readMember(key, receiver);
  }
}

function checker(root: Root, name: string): object {
  return function check(amount?: unknown) {
    refuseInBlock(name, check);
    return checking(root, name === "received" ? countOf(amount, check) : new Count(0, 0));
  };
}

function mimicker(root: Root): object {
  return function mimick(real: unknown) {
    if (!isObject(real) || real === root.proxy) {
      throw badInput(mimick, "mimick", "a real object", real, "Write sub.mimick(new Real()).");
    }
    root.real = real;
  };
}

import { badInput } from "../printing/errors";
import { isObject } from "../values/brand";
import { checking } from "./checking";
import { Count, countOf } from "./count";
import { refuseInBlock } from "./in-order";
import type { MakeStandIn, Member } from "./member";
import { StandIn } from "./stand-in";

/** The substitute itself. In place of the verbs, it has `received`, `didNotReceive` and `mimick`. */
class Root extends StandIn {
  protected override control(key: PropertyKey): object | undefined {
    if (key === "received" || key === "didNotReceive") return checker(this.member, key);
    return key === "mimick" ? mimicker(this.member) : undefined;
  }
}

export const makeStandIn: MakeStandIn = (member, origins) =>
  new Proxy(member.target, new (member.parent ? StandIn : Root)(member, origins));

function checker(root: Member, name: string): object {
  return function check(amount?: unknown) {
    refuseInBlock(name, check);
    return checking(root, name === "received" ? countOf(amount, check) : new Count(0, 0));
  };
}

function mimicker(root: Member): object {
  return function mimick(real: unknown) {
    if (!isObject(real) || real === root.proxy) {
      throw badInput(mimick, "mimick", "a real object", real, "Write sub.mimick(new Real()).");
    }
    root.mimick(real);
  };
}

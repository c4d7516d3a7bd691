import { badInput } from "../printing/errors";
import { isObject } from "../values/brand";
import { isLiteral } from "../values/kind";
import { checking } from "./checking";
import { Count, countOf } from "./count";
import { refuseInBlock } from "./in-order";
import { Member } from "./member";

/** The substitute itself: the one member that has `received`, `didNotReceive` and `mimick`. */
export class Root extends Member {
  constructor(partial: object) {
    super();
    this.supply(partial);
    if (!isLiteral(partial)) this.real = partial; // for what an instance inherits, or a function does
  }

  protected override read(key: PropertyKey, receiver: unknown): unknown {
    return key === "received" || key === "didNotReceive" || key === "mimick"
      ? this[key]
      : this.readMember(key, receiver);
  }

  private readonly received = (amount?: unknown): object => {
    refuseInBlock("received", this.received);
    return checking(this, countOf(amount, this.received));
  };

  private readonly didNotReceive = (): object => {
    refuseInBlock("didNotReceive", this.didNotReceive);
    return checking(this, new Count(0, 0));
  };

  private readonly mimick = (real: unknown): void => {
    if (!isObject(real) || real === this.proxy)
      throw badInput(this.mimick, "mimick", "a real object", real, "Write sub.mimick(new Real()).");
    this.real = real;
  };
}

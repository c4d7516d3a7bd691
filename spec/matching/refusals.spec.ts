import { inspect, stripVTControlCharacters } from "node:util";
import { Arg, spy } from "testquad";
import { mismatch, thrownBy } from "../support";

const PLAIN = "Arg.like({ to: 'a', body: { subject: 'Hello' } })";
const like = () => Object.freeze(Arg.like({ to: "a", body: { subject: "Hello" } }));
const mail = (to, subject) => ({ to, body: { subject }, id: 1 });

describe("a matcher that fails inside expect", () => {
  it("says which member differs, in the runner's own message", () => {
    const send = spy();
    send(mail("a", "Hi"));
    const failures = [
      () => expect(mail("a", "Hi")).toStrictEqual(like()),
      () => expect(send).toHaveBeenCalledWith(like()),
    ];
    for (const failure of failures) {
      expect(stripVTControlCharacters(thrownBy(failure).message)).toContain(
        `${PLAIN} /* differs at body.subject: expected 'Hello', got 'Hi' */`,
      );
    }
  });

  it("names each way in which the values of one assertion differ, up to three, and soon forgets them", async () => {
    const matcher = like();
    expect([mail("b"), mail("b"), 1, mail("c"), mail("d")]).not.toContainEqual(matcher);
    expect(inspect(matcher)).toBe(
      `${PLAIN} /* differs at to: expected 'a', got 'b'; or at to: expected 'a', got 'c' */`,
    );
    await Promise.resolve();
    expect(mail("e")).not.toEqual(matcher);
    expect(inspect(matcher)).toBe(`${PLAIN} /* differs at to: expected 'a', got 'e' */`);
  });

  const shared = like();
  it.each([1, 2])("says nothing of what another test gave it: %i", () => {
    expect(inspect(shared)).toBe(PLAIN);
    expect(mail("b")).not.toEqual(shared);
  });

  it("is its plain self in our own messages, after a match, and where the whole value differs", () => {
    const matcher = like();
    expect(mail("b")).not.toEqual(matcher);
    expect(mismatch([matcher], 1)).toBe(`expected [${PLAIN}], got 1`);
    expect(mail("a", "Hello")).toEqual(matcher);
    expect(1).not.toEqual(matcher);
    expect(inspect(matcher)).toBe(PLAIN);
  });
});

import { callDetailsOf, callsOf, mock, rejects, resolves, returns, spy } from "testquad";

interface Inbox {
  unread(): number;
  fetch(): Promise<string>;
}
type Sleep = (milliseconds: number) => Promise<void>;

async function nextMessage(inbox: Inbox, sleep: Sleep) {
  while (inbox.unread() === 0) await sleep(1000);
  for (let attempt = 1; ; attempt++) {
    try {
      return await inbox.fetch();
    } catch (error) {
      if (attempt === 3) throw error;
      await sleep(100 * 2 ** attempt);
    }
  }
}

describe("reading the next message", () => {
  it("polls while the count is 0 the first time, then 1 for ever", async () => {
    const inbox = mock<Inbox>({ unread: returns(0, 1), fetch: resolves("first", "second") });
    const sleep: Sleep = resolves();

    expect([await nextMessage(inbox, sleep), await nextMessage(inbox, sleep)]).toStrictEqual(["first", "second"]);
    expect(callsOf(sleep)).toStrictEqual([[1000]]);
  });

  it("backs off through two failures and then succeeds", async () => {
    const busy = new Error("busy");
    const inbox = mock<Inbox>({ unread: returns(1), fetch: spy(rejects(busy), rejects(busy), resolves("hello")) });
    const sleep: Sleep = resolves();

    expect(await nextMessage(inbox, sleep)).toBe("hello");
    expect(callsOf(sleep)).toStrictEqual([[200], [400]]);
  });

  it("gives up after the third failure", async () => {
    const inbox = mock<Inbox>({ unread: returns(1), fetch: rejects(new Error("down")) });

    await expect(nextMessage(inbox, resolves())).rejects.toThrow("down");
    expect(callDetailsOf(inbox.fetch)).toStrictEqual({ called: true, callCount: 3 });
  });
});

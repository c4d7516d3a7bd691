import { cases, missesOf, mock, returns, spy, timelineOf, unusedOf, when } from "testquad";

interface Bank {
  accounts: { balanceOf(id: string): number; adjust(id: string, cents: number): void };
  audit: { note(text: string): void };
}

function transfer({ accounts, audit }: Bank, from: string, to: string, cents: number) {
  if (accounts.balanceOf(from) < cents) return false;
  accounts.adjust(from, -cents);
  accounts.adjust(to, cents);
  try {
    if (cents >= 1_000_000) audit.note(`${from} moved ${cents}`);
  } catch {
    // A transfer does not fail for want of a note.
  }
  return true;
}

describe("a transfer", () => {
  it("uses every stub, and calls nothing else", () => {
    const bank = mock.strict<Bank>({
      accounts: {
        balanceOf: when(["a"], returns(500)),
        adjust: cases(when(["a", -200], returns()), when(["b", 200], returns())),
      },
      audit: {},
    });

    transfer(bank, "a", "b", 200);

    expect(unusedOf(bank)).toStrictEqual([]);
    expect(missesOf(bank)).toStrictEqual([]);
    expect(timelineOf(bank.accounts)).toStrictEqual(["balanceOf('a')", "adjust('a', -200)", "adjust('b', 200)"]);
  });

  it("shows an unexpected call even though the code swallowed the error", () => {
    const bank = mock.strict<Bank>({ accounts: { balanceOf: returns(Infinity), adjust: spy() }, audit: {} });

    expect(transfer(bank, "a", "b", 1_000_000)).toBe(true);
    expect(missesOf(bank)).toStrictEqual(["audit.note"]);
  });
});

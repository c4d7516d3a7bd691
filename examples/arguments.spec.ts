import { Arg, callsOf, mock, returns, spy, when } from "testquad";

interface Invoice {
  id: number;
  due: Date;
  paid: boolean;
}
interface Reminder {
  reference: string;
  sentAt: Date;
  invoices: number;
  tone: "polite" | "firm";
}
interface Ledger {
  find(predicate: (invoice: Invoice) => boolean): Invoice[];
  flag(ids: Iterable<number>): number;
  file(reminder: Reminder): void;
}

function chase(ledger: Ledger, today: Date) {
  const overdue = ledger.find((invoice) => !invoice.paid && invoice.due < today);
  function* ids() {
    for (const invoice of overdue) yield invoice.id;
  }
  const invoices = ledger.flag(ids());
  const reference = Math.random().toString(36);
  ledger.file({ reference, sentAt: new Date(), invoices, tone: invoices > 1 ? "firm" : "polite" });
}

describe("chasing invoices", () => {
  const today = new Date("2030-06-15");

  it("flags the overdue ones, which it passes as a lazy iterable", () => {
    const ledger = mock<Ledger>({
      find: returns([{ id: 4 }, { id: 9 }]),
      flag: when([Arg.items([4, 9])], returns(2)),
      file: spy(),
    });

    chase(ledger, today);

    // Equivalent except for some members: name those that matter, or give the others a matcher.
    expect(callsOf(ledger.file)).toStrictEqual([[Arg.like({ invoices: 2, tone: "firm" })]]);
    expect(callsOf(ledger.file)).toStrictEqual([
      [{ invoices: 2, tone: "firm", reference: Arg.any("string"), sentAt: Arg.any(Date) }],
    ]);
  });

  it("asks for what is unpaid and past its date, as the captured predicate shows", () => {
    const ledger = mock<Ledger>({ find: returns([]), flag: returns(0), file: spy() });

    chase(ledger, today);

    const [isOverdue] = callsOf(ledger.find)[0]!;
    expect(isOverdue(mock({ paid: false, due: new Date("2030-06-14") }))).toBe(true);
    expect(isOverdue(mock({ paid: false, due: today }))).toBe(false);
    expect(isOverdue(mock({ paid: true }))).toBe(false);
  });
});

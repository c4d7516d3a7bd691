import { Arg, callsOf, mock, resolves, spy, timelineOf } from "testquad";

interface Model<Row> {
  findUnique(args: { where: Partial<Row> }): Promise<Row | null>;
  update(args: { where: Partial<Row>; data: Partial<Row> }): Promise<Row>;
  deleteMany(args: { where: Partial<Row> }): Promise<{ count: number }>;
}
interface Client {
  user: Model<{ id: number; email: string; closedAt: Date | null }>;
  session: Model<{ userId: number }>;
  apiKey: Model<{ userId: number }>;
  $transaction<Result>(run: (client: Client) => Promise<Result>): Promise<Result>;
}

function closeAccount(client: Client, email: string) {
  return client.$transaction(async (tx) => {
    const user = await tx.user.findUnique({ where: { email } });
    if (!user || user.closedAt) return false;
    await tx.session.deleteMany({ where: { userId: user.id } });
    await tx.apiKey.deleteMany({ where: { userId: user.id } });
    await tx.user.update({ where: { id: user.id }, data: { email: `closed-${user.id}`, closedAt: new Date() } });
    return true;
  });
}

it("closes an account inside one transaction, with only the read set up", async () => {
  const tx = mock.deep<Client>({ user: { findUnique: resolves({ id: 7, closedAt: null }) } });
  const client = mock.strict<Client>({ $transaction: spy((run) => run(tx)) });

  expect(await closeAccount(client, "a@example.com")).toBe(true);

  expect(timelineOf(tx.apiKey)).toStrictEqual(["deleteMany({ where: { userId: 7 } })"]);
  expect(callsOf(tx.session.deleteMany)).toStrictEqual([[{ where: { userId: 7 } }]]);
  expect(callsOf(tx.user.update)).toStrictEqual([
    [{ where: { id: 7 }, data: { email: "closed-7", closedAt: Arg.any(Date) } }],
  ]);
});

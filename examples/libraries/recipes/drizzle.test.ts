import { eq } from "drizzle-orm";
import type { NodePgDatabase } from "drizzle-orm/node-postgres";
import { integer, pgTable, text } from "drizzle-orm/pg-core";
import { callsOf, mock, rejects, resolves, returns } from "testquad";

const users = pgTable("users", { id: integer().primaryKey(), name: text().notNull() });
type Database = NodePgDatabase<{ users: typeof users }>;

const nameOf = async (db: Database, id: number) =>
  (await db.select().from(users).where(eq(users.id, id)).limit(1))[0]?.name;
const add = (db: Database, id: number, name: string) =>
  db
    .insert(users)
    .values({ id, name })
    .then(
      () => true,
      () => false,
    );

it("selects through a builder that is awaited", async () => {
  const db = mock<Database>({ select: returns(mock.chain(resolves([{ id: 1, name: "Ann" }]))) });

  expect(await nameOf(db, 1)).toBe("Ann");
  expect(callsOf(db.select().from(users).where)).toStrictEqual([[eq(users.id, 1)]]);
});

it("reports an insert that fails", async () => {
  const db = mock<Database>({ insert: returns(mock.chain(rejects(new Error("duplicate key")))) });

  expect(await add(db, 1, "Ann")).toBe(false);
  expect(callsOf(db.insert)).toStrictEqual([[users]]);
});

import { DatabaseError, type Pool, type PoolClient } from "pg";
import { Arg, cases, mock, rejects, resolves, spy, timelineOf, when } from "testquad";

async function insert(pool: Pool, email: string) {
  const client = await pool.connect();
  try {
    await client.query("BEGIN");
    await client.query("INSERT INTO users VALUES ($1)", [email]);
    await client.query("COMMIT");
    return "added";
  } catch (error) {
    await client.query("ROLLBACK");
    if (error instanceof DatabaseError && error.code === "23505") return "taken";
    throw error;
  } finally {
    client.release();
  }
}

it("rolls back and releases the client when the address is taken", async () => {
  const duplicate = mock.of(DatabaseError, { code: "23505" });
  const client = mock<PoolClient>({
    query: cases(when([Arg.any("string"), ["taken@example.com"]], rejects(duplicate)), resolves({ rows: [] })),
    release: spy(),
  });

  expect(await insert(mock({ connect: resolves(client) }), "taken@example.com")).toBe("taken");
  expect(timelineOf(client).slice(-2)).toStrictEqual(["query('ROLLBACK')", "release()"]);
});

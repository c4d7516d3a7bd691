import type { Knex } from "knex";
import { mock, rejects, returns, throws } from "testquad";
import { Substitute } from "testquad/substitute";
interface User { id: number; name: string }
type Users = Knex.QueryBuilder<User, User[]>;

// A builder can be awaited, and yet its methods throw at once: the lint rules must accept both verbs.
it("kx1 where() throws", () => {
  const users = mock<Users>({ where: throws(new Error("bad operator")) });
  expect(() => users.where("id", "~~~", 1)).toThrow("bad operator");
});
it("kx2 where().limit() rejects", async () => {
  const users = mock<Users>({ where: returns({ limit: rejects(new Error("down")) }) });
  await expect(users.where("id", 1).limit(1)).rejects.toThrow("down");
});
it("kx3 raw() and the schema builder throw", () => {
  const db = mock<Knex>({ raw: throws(new Error("bad binding")), schema: { dropTable: throws(new Error("bad name")) } });
  expect(() => db.raw("select ?")).toThrow("bad binding");
  expect(() => db.schema.dropTable("")).toThrow("bad name");
});
it("kx4 forUpdate() throws, fluent", () => {
  const users = Substitute.for<Users>();
  users.forUpdate("users").throws(new Error("no transaction"));
  expect(() => users.forUpdate("users")).toThrow("no transaction");
});
it("kx5 seed.run() gives a plain promise", () => {
  // eslint-disable-next-line testquad/prefer-rejects -- the run fails if the rule stops reporting this
  const db = mock<Knex>({ seed: { run: throws(new Error("down")) } });
  expect(() => db.seed.run()).toThrow("down");
});

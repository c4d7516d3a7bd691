import { callsOf, mock, resolves, returns, spy, timelineOf } from "testquad";
import { type DataSource, EntityManager, MoreThan, type Repository, type SelectQueryBuilder } from "typeorm";

class User {
  id!: number;
  email!: string;
  logins!: number;
}

const busiest = (users: Repository<User>) =>
  users
    .createQueryBuilder("u")
    .where({ logins: MoreThan(9) })
    .orderBy("u.logins", "DESC")
    .take(2)
    .getMany();
const register = (source: DataSource, email: string) => source.transaction((manager) => manager.save(User, { email }));

it("lists users through a query builder", async () => {
  const builder = mock.chain<SelectQueryBuilder<User>>({ getMany: resolves([{ id: 1 }]) });
  const users = mock<Repository<User>>({ createQueryBuilder: returns(builder) });

  expect(await busiest(users)).toStrictEqual([{ id: 1 }]);
  expect(callsOf(builder.where)).toStrictEqual([[{ logins: MoreThan(9) }]]);
  expect(timelineOf(builder).slice(1)).toStrictEqual(["orderBy('u.logins', 'DESC')", "take(2)", "getMany()"]);
});

it("saves in a transaction", async () => {
  const manager = mock.of(EntityManager, { save: resolves({ id: 7 }) });
  const source = mock<DataSource>({ transaction: spy((work) => work(manager)) });

  expect((await register(source, "a@example.com")).id).toBe(7);
  expect(callsOf(manager.save)).toStrictEqual([[User, { email: "a@example.com" }]]);
});

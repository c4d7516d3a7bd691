import type { EntityManager, EntityRepository } from "@mikro-orm/core";
import { Model } from "sequelize";
import { mock, resolves } from "testquad";

class Book {
  id!: number;
  title!: string;
}
export class User extends Model {
  declare name: string;
}

it("gives rows from MikroORM's finders", async () => {
  const em = mock<EntityManager>({ find: resolves([{ id: 1 }]) });
  const books = mock<EntityRepository<Book>>({ findOne: resolves({ title: "a" }) });
  expect([await em.find(Book, {}), await books.findOne(1)]).toStrictEqual([[{ id: 1 }], { title: "a" }]);

  // @ts-expect-error a row where a list belongs
  mock<EntityManager>({ find: resolves({ id: 1 }) });
  // @ts-expect-error a wrong member
  mock<EntityRepository<Book>>({ find: resolves([{ id: "1" }]) });
  // @ts-expect-error a misspelt member
  mock<EntityRepository<Book>>({ find: resolves([{ titel: "a" }]) });
});

it("gives rows from Sequelize's finders", async () => {
  const users = mock<typeof User>({ findByPk: resolves({ name: "a" }), findAll: resolves([{ save: resolves({}) }]) });
  expect((await users.findByPk(1))?.name).toBe("a");

  // @ts-expect-error a wrong member
  mock<typeof User>({ findByPk: resolves({ name: 1 }) });
  // @ts-expect-error a misspelt member
  mock<typeof User>({ findByPk: resolves({ nmae: "a" }) });
});

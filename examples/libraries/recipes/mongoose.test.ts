import type { HydratedDocument, Model } from "mongoose";
import { callDetailsOf, mock, resolves, returns, spy, writesOf } from "testquad";

interface User {
  name: string;
  age: number;
}

const oldest = async (users: Model<User>) => (await users.find().sort("-age").limit(2).lean()).map(({ name }) => name);

async function birthday(users: Model<User>, id: string) {
  const user = await users.findById(id).exec();
  if (!user) return;
  user.age++;
  await user.save();
}

it("reads through a query that is built and then awaited", async () => {
  const users = mock<Model<User>>({ find: returns(mock.chain({ lean: resolves([{ name: "Ann" }]) })) });

  expect(await oldest(users)).toStrictEqual(["Ann"]);
});

it("changes and saves a document", async () => {
  const user = mock<HydratedDocument<User>>({ age: 30, save: spy() });
  const users = mock<Model<User>>({ findById: returns({ exec: resolves(user) }) });

  await birthday(users, "1");

  expect([writesOf(user, "age"), callDetailsOf(user.save).callCount]).toStrictEqual([[31], 1]);
});

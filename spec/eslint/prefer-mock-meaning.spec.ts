import { fixed } from "./fixing";

const TOP = `import { cases, returns, spy, when } from "testquad"; import { Arg, Substitute } from "testquad/substitute";
import * as extended from "testquad/jest-mock-extended"; declare const expect: any, user: User, repo: Repo;
interface Store { save(user: User): number; put(value: unknown): void; on(name: "a", user?: User): 1; at(name: "a", user: User): 1 }
const store = Substitute.for<Store>();
`;
const CAST = "{ id: 1 } as User";

/** The reasons for which the casts in the code stay. */
function reasonsFor(code) {
  const [output, ...reports] = fixed(TOP + code);
  expect(output).toBe(TOP + code);
  return reports.map(([, message]) => message.replace("A mock could replace this cast, but ", ""));
}

function expectFix(code) {
  expect(fixed(TOP + code)).toStrictEqual([TOP + code.replaceAll(/(\{[^{}]*\}) as User/g, "mock<User>($1)")]);
}

describe("prefer-mock, where arguments are matched", () => {
  const MATCHED =
    "line 9 may match it by its members, and a mock matches itself alone. Use Arg.like or Arg.same there.";

  it.each([
    `store.didNotReceive().save(${CAST})`,
    `store.save(${CAST}).returns(1)`,
    `store.received().put([Arg.any(), ${CAST}])`,
    `store.on("a", ${CAST}).returns(1)`,
    `store.at("a", ${CAST}).returns(1)`,
    `const find: Store["save"] = cases(when([${CAST}], returns(1)), returns(2))`,
    `Arg.like({ owner: ${CAST} })`,
    `Arg.same([${CAST}])`,
    `Arg.oneOf(${CAST})`,
  ])("keeps a cast in %s", (code) => {
    expect(reasonsFor(`\n${code}`)).toStrictEqual([MATCHED]);
  });

  it.each([
    "store.didNotReceive().save(user)",
    "store.save(user).returns(1)",
    "store.received().put({ id: 1 })",
    "store.received().put(({ id: 1 }) as any as never)",
    "store.received().put(repo)",
    "store.received().put({ a: { b: { c: { d: { id: 1 } } } } })",
    "declare const all: Map<string, User>; store.received().put(all)",
    "declare const all: { [name: string]: User }; store.received().put(all)",
    "when([1, user], () => 1)",
    "Arg.items.inAnyOrder([user])",
  ])("keeps a cast that may reach %s", (code) => {
    expect(reasonsFor(`save(${CAST});\n${code}`)).toStrictEqual([MATCHED]);
  });

  it("keeps a cast to the very type that is matched, whatever its keys", () => {
    const code = "log({ a: user } as unknown as Repo['byName']);\nstore.received().put(repo.byName)";
    expect(reasonsFor(code)).toStrictEqual([MATCHED]);
  });

  it.each(["store.received().put({})", "store.received().put({ id: 1 })", "store.received().save(user)"])(
    "keeps an empty cast that may reach %s",
    (code) => {
      expect(reasonsFor(`save({} as User);\n${code}`)).toStrictEqual([MATCHED]);
    },
  );

  it.each([
    `save(${CAST}); store.received().save(Arg.any())`,
    `save(${CAST}); store.received().save(Arg.any<User>() as User)`,
    `save(${CAST}); store.received().save(Arg.like({ id: 1 }))`,
    `save(${CAST}); store.received().save(Arg.same(user))`,
    `save(${CAST}); store.received().put(1)`,
    `save(${CAST}); store.received().put({ port: 1 })`,
    `save(${CAST}); store.received().put(Object.assign(() => 1, { id: 1 }))`,
    `save(${CAST}); when([Arg.any<User>()], mock(Object.assign(() => 1, { id: 1 })))`,
    `save({ id: 1, boss: user } as User); store.received().put({ id: 1 })`,
    `save({} as User); store.received().put({ id: 1, port: 1 })`,
    `store.received().put(() => save(${CAST}))`,
    `store.received().put([() => save(${CAST})])`,
    `Substitute.for<Repo>().find(1).returns(${CAST})`,
    `const find: Repo["find"] = when([1], returns(${CAST}))`,
    `spy(save)(${CAST}, user)`,
    `{ const when = (users: User[]) => users; when([${CAST}, user]) }`,
  ])("fixes %s", expectFix);
});

describe("prefer-mock, inside another mock", () => {
  it.each([
    `mock.strict<Repo>({ owner: ${CAST} })`,
    `mock.deep<Repo>({ owner: { boss: (${CAST}) } })`,
    `extended.mock<Repo>({ users: [${CAST}] })`,
    `extended.mockDeep<Repo>({ owner: ${CAST} } as Partial<Repo>)`,
  ])("keeps the cast in %s", (code) => {
    expect(reasonsFor(code)).toStrictEqual(["it would lose the mode of the mock around it. Drop the cast instead."]);
  });

  it.each([
    `mock<Repo>({ owner: ${CAST} })`,
    `mock.strict<Repo>({ find() { return ${CAST}; } })`,
    `{ const deep = (user: User) => user; deep(${CAST}) }`,
  ])("fixes %s", expectFix);
});

describe("prefer-mock, where an empty value is expected", () => {
  it.each([
    "expect(save).not.toHaveBeenCalledWith(1, {} as User)",
    "expect(repo).toEqual({ owner: {} as User })",
    "extended.mock<Store>().save.calledWith({} as User)",
  ])("keeps the cast in %s", (code) => {
    expect(reasonsFor(code)).toStrictEqual(["this value is compared, and two empty mocks are not equal."]);
  });

  it.each([
    `expect(save).toHaveBeenCalledWith(${CAST})`,
    "expect(save({} as User)).toBe(1)",
    "expect.soft(save({} as User)).toBe(1)",
    "other.expect.toBe({} as User)",
    "other.calledWith(1).mockReturnValue({} as User)",
    "expect(user).other({} as User)",
  ])("fixes %s", expectFix);
});

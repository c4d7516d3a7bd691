import { cases } from "./project";
import { head, world } from "./world";

const chain = (name, length) =>
  Array.from({ length }, (_, index) => `const ${name}${index + 1}: any = ${name}${index};`).join(" ");

describe("a value is followed", () =>
  cases(
    { world, head },
    {
      "through variables, members, destructuring, spreads and arrays": `
      const id = "1"; // wrong-type
      const data = { ann: { nmae: "a" } }; // unknown-member
      const { ann } = data, [first] = [{ zip: true }]; // wrong-type
      ({ ...ann, id, address: first }) as User;
      [1, 2].map((id) => ({ id, nmae: "a" })) as User[]; // unknown-member
      const replaced = { id: "1" };
      ({ ...replaced, id: 1 }) as User;`,
      "through operators, and past a value that they replace": `
      const none = null, empty = "", wrong = "1"; // wrong-type
      ({ id: none ?? 1 }) as User;
      ({ id: empty || 1 }) as User;
      ({ id: empty && 1 }) as User;
      ({ id: wrong ?? 1 }) as User;
      ({ id: none ?? "1" }) as User; // wrong-type
      ({ id: empty || "1" }) as User; // wrong-type
      ({ id: LIMIT && "1" }) as User; // wrong-type
      ({ id: LIMIT ? 1 : "1" }) as User; // wrong-type
      ({ id: "1".length + 1, address: { zip: -1 } }) as User;
      ({ name: -1 }) as User; // wrong-type`,
      "through an index, a quoted key and a spread of arrays": `
      const rows = [{ id: 1 }, { nmae: "a" }]; // unknown-member
      const others = [{ id: 1 }, { title: "a" }], byName = { "a b": { nmae: "a" } }; // unknown-member
      [rows[1], others[0], byName["a b"]] as User[];
      const more = [{ id: "1" }]; // wrong-type
      [{ id: 1 }, ...more] as User[];
      const none = [], shifted = [...none, { title: "a" }, { id: 1 }];
      shifted[2] as User;`,
      "through a spread that may add nothing": `
      const kept = { id: "1" }; // wrong-type
      ({ ...kept, ...(LIMIT ? { id: 1 } : {}) }) as User;
      ({ ...(LIMIT && { nmae: "a" }) }) as User; // unknown-member`,
      "through await, and what a stub gives": `
      const later = async () => ({ nmae: "a" }); // unknown-member
      (await later()) as User;
      (await Promise.resolve(Promise.resolve({ id: "1" }))) as User; // wrong-type
      (await { id: "1" }) as User; // wrong-type
      const connect = jest.fn().mockReturnValue({ repo: { fnid() {} } }); // unknown-member
      const open = jest.fn(() => ({ repo: { size: "1" } })); // wrong-type
      [connect().repo, open().repo] as Repo[];`,
      "through helpers that call helpers, five deep": `
      const a = (data) => data, b = (data) => a(data), c = (data) => b(data), d = (data) => c(data), e = (data) => d(data);
      e({ nmae: "a" }) as User; // unknown-member
      e({ title: "a" }) as Post;
      const asUser = (data) => data as User, withId = (id) => asUser({ id }), plain = () => asUser({ name: 1 }); // wrong-type
      [withId(1), plain(), plain()];
      withId("1"); // wrong-type`,
      "into a default value only where it is used": `
      const build = (id = "1") => ({ id }) as User, other = (id = "1") => ({ id }) as User; // wrong-type
      [build(1), other(undefined)];
      function bound(this: unknown, id) { return { id } as User; }
      bound("1"); // wrong-type
      const second = (title, id) => ({ id }) as User, pair = ["a", 1];
      second(...pair, "more");`,
      "past a helper's branches that its arguments rule out": `
      function make(kind, value) {
        if (kind !== "id") { return { name: value } as User; }
        return { id: value } as User;
      }
      [make("id", 1), make("name", "a")];
      make("name", 1); // wrong-type
      function either(isId, value) { if (isId) return { id: value } as User; else return { name: value } as User; }
      [either(true, 1), either(false, "a")];
      either(Math.random() > 0.5, true); // wrong-type
      const listOf = (tags) => ({ tags: Array.isArray(tags) ? tags : [tags] }) as User;
      const dateOf = (born) => ({ born: born instanceof Date ? born : new Date(born) }) as User;
      [listOf("a"), dateOf("2020")];`,
      "into an argument's arrays, promises and callbacks": {
        "a.test.ts": `import { run } from "./real";
        run({ all: [{ id: 1 } as any, { nmae: "a" } as any] }); // unknown-member
        run({ pair: [{ id: 1 } as any, { title: "a" } as any] });
        run({ pair: [{ id: 1 } as any, { id: 1 } as any] }); // unknown-member
        run({ later: Promise.resolve({ nmae: "a" } as any) }); // unknown-member
        run({ make: () => ({ nmae: "a" }) as any }); // unknown-member`,
        "real.ts": `import type { Post, User } from "../world";
        export declare function run(job: { all?: User[]; pair?: [User, Post]; later?: Promise<User>; make?(): User }): void;`,
      },
      "through loops and an array's methods": `
      for (const row of [{ nmae: "a" }]) title(row as any); // unknown-member
      [{ nmae: "a" }].forEach((row) => title(row as any)); // unknown-member
      [{ nmae: "a" }].map((row) => ({ ...row })).slice(1) as User[]; // unknown-member
      structuredClone([{ nmae: "a" }].find(Boolean)) as User; // unknown-member
      [{ user: { id: 1 }, title: "a" }].forEach(({ user }) => title(user as any));`,
      "through Object.assign": `
      Object.assign({}, makeUser(), { nmae: "a" }) as User; // unknown-member
      Object.assign({}, { id: "1" }, { id: 1 }) as User;
      Object.assign(new Repo(), { fnid: jest.fn() }); // unknown-member
      Object.assign(new Map(), { more: 1 });
      const repo = {} as Repo;
      Object.assign(repo, { size: "1" }); // wrong-type`,
      "into a let that a hook sets, in its own block alone": `
      let fake;
      describe("repo", () => {
        beforeEach(() => { fake = { fnid() {} }; }); // unknown-member
        it("a", () => new Service(fake as any));
      });
      describe("other", () => {
        beforeEach(() => { fake = { whatever: 1 }; });
      });`,
      "through helpers and their arguments": `
      const build = (more = {}, id = 1) => ({ id, ...more }) as User;
      build({ nmae: "a" }); // unknown-member
      build({}, "1"); // wrong-type
      const wrap = (data) => ({ author: data });
      wrap({ nmae: "a" }) as Post; // unknown-member
      wrap({ anything: 1 });
      function show(user: any) { return title(user); }
      show({ nmae: "a" }); // unknown-member
      const cast = <T,>(value: unknown) => value as T;
      cast<User>({ nmae: "a" }); // unknown-member
      cast<Post>({ title: "a" });
      const listOf = (tags) => ({ tags: typeof tags === "string" ? [tags] : tags }) as User;
      listOf("a");`,
      "into other files of test code, and not into real code": {
        "a.test.ts": `${head} import { ann } from "./__mocks__/users"; import * as all from "./fixtures"; import { real } from "./real";
        [ann, all.bob(), real] as User[];`,
        "__mocks__/users.ts": `export const ann = { nmae: "a" }; // unknown-member`,
        "fixtures.ts": `export function bob() { return { id: "1" }; } // wrong-type`,
        "real.ts": `export const real = { nmae: "a" };`,
      },
      "into a helper of a namespace import, or of its re-exports": {
        "a.test.ts": `import * as all from "./fixtures";
        all.show({ nmae: "a" }); // unknown-member
        all.print({ nmae: "a" }); // unknown-member
        all.show({ name: "a" });`,
        "fixtures.ts": `${head} export const show = (user) => title(user as any); export { print } from "./more.fixtures";`,
        "more.fixtures.ts": `${head} export function print(user: any) { return title(user); }`,
      },
      "no further than what is written": `
      const { id, ...rest } = { id: "1", name: "a" }, all = (...items) => items, text = "abc", key = String(id);
      const rows = { a: { title: "a" } }, { [key]: picked } = rows;
      [rest, ...all({ id: 1 }), rows[key], picked, { id: text.length }, { id: (() => "a").length }] as User[];`,
      "for a long way, and then given up": `
      const a0 = { nmae: "a" }; // unknown-member
      const b0 = { nmae: "a" };
      ${chain("a", 250)} a250 as User;
      ${chain("b", 5000)} b5000 as User;`,
      "to the end of a cycle": `
      const a = { address: b, get name() { return a.name; } }, b = { city: a.id, ...b };
      const again = () => ({ author: again(), ...again() });
      let c = d, d = c;
      [a, c] as User[];
      const self = { query: () => select }, select = { where: () => select, gone: 1 }; // unknown-member
      self as Repo;`,
    },
  ));

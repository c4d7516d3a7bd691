import { cases } from "./project";
import { head, world } from "./world";

describe("a cast or an annotation", () =>
  cases(
    { world, head },
    {
      "is checked in any spelling": `
      ({ nmae: "a" }) as User; // unknown-member
      ({ nmae: "a" }) as unknown as User; // unknown-member
      ({ nmae: "a" }) as any as User; // unknown-member
      <User>(<never>{ nmae: "a" }); // unknown-member
      ({ nmae: "a" }) satisfies Partial<User>; // unknown-member
      ({ ...makeUser(), nmae: "a" }) as User; // unknown-member
      [{ id: 1 }, { nmae: "a" }] as User[]; // unknown-member`,
      "names the type that a wrapper stands for, with no runner's types": `
      const a: Partial<User> = { nmae: "a" }; // unknown-member
      const b: jest.Mocked<Repo> = { fnid: jest.fn() }; // unknown-member
      const c: Partial<Record<keyof Repo, jest.Mock>> = { count: jest.fn(() => "1") }; // wrong-type
      type Fake<T> = { [K in keyof T]?: jest.Mock };
      const d: Fake<Repo> = { count: jest.fn(() => "1") }; // wrong-type
      const e: jest.Mocked<Repo> & { seed(): void } = { seed() {}, size: "1" }; // wrong-type
      function make(): User { return { nmae: "a" } as any; } // unknown-member`,
      "names that type through aliases, parentheses and a function's type": `
      type Loose<T = User> = Partial<T> | undefined;
      const a: Loose = { nmae: "a" }; // unknown-member
      const b: Loose<Post> = { title: "a" };
      const c: (jest.Mocked<Repo>) | undefined = { fnid: jest.fn() }; // unknown-member
      const d: Pick<User, "id"> = { nmae: "a" }; // unknown-member
      const e: Mock<typeof title> = vi.fn(() => 1); // wrong-type
      const f: Mock<() => string> = vi.fn(() => 1); // wrong-type
      const g: jest.Mock<() => string, []> = jest.fn(() => () => "a");
      vi.fn<typeof title>(() => 1); // wrong-type
      vi.fn<() => string>().mockReturnValue(1); // wrong-type
      jest.fn<() => string, []>(() => () => "a");`,
      "may be on a field, or on a pattern": `
      class Page { user: User = { nmae: "a" } as any; } // unknown-member
      const { id }: User = { nmae: "a" } as any; // unknown-member`,
      "has the members whose keys are constants, and skips the other keys": {
        "a.test.ts": `import type { User } from "../world"; import type { Rows } from "./real";
        const KEY = "nmae", ID = "id";
        declare const any: string;
        ({ [KEY]: "a" }) as User; // unknown-member
        ({ [ID]: "1" }) as User; // wrong-type
        ({ [ID]: 1, [any]: 1, set name(value) {} }) as User;
        ({ [Symbol.iterator]: () => [1].values(), 0: 1 }) as Rows;
        ({ [Symbol.iterator]: 1 }) as Rows; // wrong-type
        ({ 0: "1" }) as Rows; // wrong-type
        ({ size: 1 }) as Rows; // unknown-member`,
        "real.ts": "export interface Rows { [index: number]: number; [Symbol.iterator](): Iterator<number> }",
      },
      "may have an array for an iterable, but not for a set": {
        "a.test.ts": `import type { Shelf } from "./real";
        ({ each: [1], later: [1], sized: "abc" }) as Shelf;
        ({ sized: [1] }) as Shelf;
        ({ set: [1] }) as Shelf; // wrong-type
        ({ sized: 1 }) as Shelf; // wrong-type`,
        "real.ts": `export interface Shelf { each: Iterable<number>; later: AsyncIterable<number>; set: Set<number>; sized: { length: number } }`,
      },
      "compares a value of real code by its kind": {
        "a.test.ts": `import { later, names, user, type Box } from "./real";
        ({ names, user, later, text: user.state, maybe: undefined }) as Box;
        ({ names: user }) as Box; // wrong-type
        ({ user: names }) as Box; // wrong-type
        ({ text: user }) as Box; // wrong-type
        ({ user: user.id }) as Box; // wrong-type
        ({ user: later }) as Box; // wrong-async
        ({ later: user }) as Box; // wrong-async
        ({ later: Promise.resolve(later) }) as Box;
        ({ later: Promise.resolve(names) }) as Box; // wrong-type
        ({ side: user.state }) as Box; // wrong-type`,
        "real.ts": `import type { User } from "../world";
        export declare const names: string[], user: User, later: Promise<User>;
        export interface Box { names: string[]; user: User; later: Promise<User>; text: string; side: "left" | "right"; maybe?: number }`,
      },
      "is checked at any depth": `
      ({ author: { address: { town: "Oslo" } } }) as Post; // unknown-member
      ({ author: { address: { zip: "1" } } }) as Post; // wrong-type
      ({ author: { tags: ["a", 1] } }) as Post; // wrong-type
      ({ pair: ["a", "b"] }) as Post; // wrong-type
      ({ author: { state: "paused" } }) as Post; // wrong-type
      ({ author: { role: "owner" } }) as Post; // wrong-type
      ({ author: { born: "2020" } }) as Post; // wrong-type
      ({ author: [] }) as Post; // wrong-type
      ({ author: { tags: {} } }) as Post; // wrong-type
      ({ author: { id: title(makeUser()) } }) as Post; // wrong-type
      ({ size: () => 1 }) as Repo; // wrong-type
      ({ count: 1 }) as Repo; // wrong-type`,
      "takes missing members, widened and branded values, an enum's own value and a private member": `
      const state = { state: "on", role: "admin" };
      let text: string = title(makeUser());
      ({ ...state, key: "k", address: {}, born: new Date(), name: null }) as User;
      ({ state: text, role: Role.User, __calls: [] }) as User;
      ({ cache: new Map(), find: async () => ({}), toString: () => "repo" }) as unknown as Repo;`,
      "checks a function's results, and whether they are promises": `
      ({ count: () => "1" }) as Repo; // wrong-type
      ({ count: async () => 1 }) as Repo; // wrong-async
      ({ find: () => ({ id: 1 }) }) as Repo; // wrong-async
      ({ find: () => Promise.resolve({ nmae: "a" }) }) as Repo; // unknown-member
      ({ async find(id) { if (id) return null; return { id: "1" }; } }) as Repo; // wrong-type
      ({ get size() { return "1"; } }) as Repo; // wrong-type`,
      "checks the result of a getter by key against each member's type": {
        "a.test.ts": `import type { Settings } from "./real";
        ({ get: jest.fn().mockReturnValueOnce(1).mockReturnValue({ city: "Oslo" }) }) as Settings;
        ({ get: () => "1" }) as Settings; // wrong-type
        ({ get: async () => 1 }) as Settings; // wrong-async`,
        "real.ts": `interface All { port: number; home: { city: string } }
        export interface Settings { get<K extends keyof All>(key: K): All[K] }`,
      },
      "takes any overload's result, anything for void or a type parameter, and more than a constraint has": `
      ({ read: () => "text", log: async () => 1, get: () => ({ any: 1 }), save: async () => true }) as Repo;
      ({ read: () => new Uint8Array(), first: () => ({ id: 1, more: true }), pick: () => ({ a: 1 }) }) as Repo;
      ({ transaction: async (work) => work({}) }) as Repo;
      ({ read: () => 1 }) as Repo; // wrong-type
      ({ first: () => ({ id: "1" }) }) as Repo; // wrong-type`,
    },
  ));

describe("a fake with no type", () =>
  cases(
    { world, head },
    {
      "stands for what is asked for where it goes": `
      new Service({ fnid() {} } as any); // unknown-member
      const repo: any = { count: () => "1" }; // wrong-type
      new Service(repo, { owner: { nmae: "a" } as never }); // unknown-member
      const options = { owner: { id: "1" } as any }; // wrong-type
      new Service(repo, options);
      const user: User = { nmae: "a" } as any; // unknown-member`,
      "stands for the parameter of the overloads that have one": {
        "a.test.ts": `import { open } from "./real"; open("a", { nmae: "a" } as any); // unknown-member`,
        "real.ts": `import type { User } from "../world";
        export declare function open(path: string): void;
        export declare function open(path: string, user: User): void;`,
      },
      "may fit any overload": `
      send({ id: 1 } as any);
      send({ nmae: "a" } as any); // unknown-member`,
      "is no primitive that is passed wrongly on purpose, nor what a test expects": `
      load("1" as any);
      load("1" as unknown as number);
      expect(makeUser()).toEqual({ nmae: "a" } as any);`,
      "may be an object of stubs, which has more members only if it is whole": `
      const partial = { fnid: jest.fn() }; // unknown-member
      new Service(partial);
      const whole = { owner: makeUser(), more: jest.fn() };
      new Service(partial, whole);`,
      "may be a prop": {
        "a.test.tsx": `${head}
        declare function Card(props: { user: User; onLoad(): number }): null;
        import { Real } from "./real";
        <Real user={{ nmae: "a" } as any} />; // unknown-member
        <Real {...{ user: { nmae: "a" } as any }} />; // unknown-member
        <Real onLoad={jest.fn(() => "1")} />; // wrong-type`,
        "real.ts": `import type { User } from "../world"; export declare function Real(props: { user: User; onLoad(): number }): null;`,
      },
    },
  ));

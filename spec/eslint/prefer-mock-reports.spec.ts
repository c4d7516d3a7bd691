import { fixed, HEAD, lint } from "./fixing";

describe("prefer-mock says what a cast hides", () => {
  it.each([
    [
      "log({ port: 1, getFeatures() {} } as unknown as Config)",
      ["getFeatures", "`getFeatures` is not a member of `Config`."],
    ],
    [
      "log({ secret: 'a', cache: 'b' } as unknown as Config)",
      ["secret", "`secret` is private in `Config`."],
      ["cache", "`cache` is protected in `Config`."],
    ],
    ["log({ owner: { nmae: 'a' } } as unknown as Repo)", ["nmae", "`nmae` is not a member of `User`."]],
    [
      "log({ kind: 'box', width: 1, depth: 1 } as unknown as Shape)",
      ["depth", expect.stringContaining('`depth` is not a member of `{ kind: "box";')],
    ],
    [
      "save({ id: 'a' } as any)",
      ["id", "`id` has another type in `User`: Type 'string' is not assignable to type 'number'."],
    ],
    [
      "log({ level: 'lwo' } as unknown as Repo)",
      ["level", expect.stringMatching(/^`level` has another type in `Repo`: Type '"lwo"' is not/)],
    ],
    [
      "log({ find: () => ({ id: 'a' }) } as unknown as Repo)",
      ["id", expect.stringContaining("`id` has another type in `User`")],
    ],
    [
      "log({ id: 'a', extra: 1 } as unknown as User)",
      ["id", expect.stringContaining("another type")],
      ["extra", "`extra` is not a member of `User`."],
    ],
    [
      "log({ [Symbol.iterator]: 1, ['extra']: 1, ['id']: 1 } as unknown as User)",
      ["[Symbol.iterator]", "`[Symbol.iterator]` is not a member of `User`."],
      ["['extra']", "`['extra']` is not a member of `User`."],
    ],
    [
      "declare const key: string; log({ [key]: 1, [(() => 'id' as const)()]: 1, extra: 1 } as unknown as User)",
      ["extra", "`extra` is not a member of `User`."],
    ],
    ["log({ byName: { a: { nmae: 'a' } } } as unknown as Repo)", ["nmae", "`nmae` is not a member of `User`."]],
    [
      "log({ a: 1, c: 1 } as unknown as { e: 1 } | { a: 1; b: 1; d: 1 } | { a: 1; b: 1 })",
      ["c", "`c` is not a member of `{ a: 1; b: 1; }`."],
    ],
    ["log({ id: 1, extra: 1 } as unknown as User & Config)", ["extra", "`extra` is not a member of `User & Config`."]],
    ["log({ length: 1 } as unknown as User | string)", ["length", "`length` is not a member of `User`."]],
    ["log({ owner: { id: 1 }, extra: { id: 1 } } as unknown as Repo)", ["extra", "`extra` is not a member of `Repo`."]],
    ["save({ extra: 1 } as any)", ["extra", "`extra` is not a member of `User`."]],
    [
      "log({ extra: 1 } as unknown as Pick<\n  User,\n  'id'\n>)",
      ["extra", "`extra` is not a member of `Pick< User, 'id' >`."],
    ],
    [
      "log({ owner: { id: 'a' } } as unknown as Repo)",
      ["id", "`id` has another type in `User`: Type 'string' is not assignable to type 'number'."],
    ],
    [
      "save({ id: 'a' } as any, { id: 'b' } as any)",
      ["id", "`id` has another type in `User`: Type 'string' is not assignable to type 'number'."],
      ["id", "`id` has another type in `User`: Type 'string' is not assignable to type 'number'."],
    ],
    [
      "log({ length: 0 } as unknown as User[])",
      [
        "{ length: 0 } as unknown as User[]",
        "This cast hides an error. As a mock of `User[]`: Argument of type '{ length: number; }' is not assignable to parameter of type 'User[]'.",
      ],
    ],
    [
      "log({ all: function* () { return { id: 1 }; } } as unknown as { all(): Generator<1, User> })",
      [
        "all",
        "`all` has another type in `{ all(): Generator<1, User> }`: Property 'name' is missing in type '{ id: number; }' but required in type 'User'.",
      ],
    ],
    [
      "export const some = { user: {} as never } satisfies { user: User };",
      ["{} as never", "A mock could replace this cast, but it would change the type of an export."],
    ],
    [
      "declare const part: { id: 1 }; log({ ...part, extra: 1 } as unknown as User)",
      ["extra", "`extra` is not a member of `User`."],
    ],
    ["let u: User | string = { extra: 1 } as any;", ["extra", "`extra` is not a member of `User`."]],
    [
      "log({} as unknown as string)",
      ["{} as unknown as string", expect.stringMatching(/^This cast hides an error. As a mock of `string`: /)],
    ],
  ])("%s", (code, ...reports) => {
    expect(fixed(code)).toStrictEqual([code, ...reports]);
  });

  it.each([
    [73, "}"],
    [74, "…"],
  ])("and cuts a type's text at 80 characters: a key of %i", (length, end) => {
    const [[, message]] = lint(`${HEAD}log({ no: 1 } as unknown as { ${"a".repeat(length)}: 1 })`);
    expect(message).toBe(`\`no\` is not a member of \`{ ${"a".repeat(length)}: 1 ${end}\`.`);
  });

  it.each([
    "owner: [{ id: 1 }]",
    "owner: () => ({ id: 1 })",
    "find: () => [{ id: 1 }]",
    "get find() { return { id: 1 }; }",
  ])("at a member of quite another shape: %s", (member) => {
    const [name] = /owner|find/.exec(member);
    expect(lint(`${HEAD}log({ ${member} } as unknown as Repo)`)).toStrictEqual([
      [name, expect.stringContaining(`\`${name}\` has another type in \`Repo\`: Type '`)],
    ]);
  });

  it("in five reports at most", () => {
    expect(lint(`${HEAD}log({ a: 1, b: 1, c: 1, d: 1, e: 1, f: 1 } as unknown as User)`)).toHaveLength(5);
  });

  it("and fixes the casts beside it and inside it", () => {
    const [output, ...reports] = fixed(
      "save({ id: 'a' } as any, { id: 1 } as any); log({ no: 1, owner: {} as User, users: [{} as any] } as unknown as Repo)",
    );
    expect(output).toBe(
      "save({ id: 'a' } as any, mock({ id: 1 })); log({ no: 1, owner: mock<User>({}), users: [{} as any] } as unknown as Repo)",
    );
    expect(reports.map(([at]) => at)).toStrictEqual(["id", "no"]);
  });

  it("or which other line would break, and blames no other cast for that", () => {
    const code =
      "save({} as any);\nfunction f(): void {\nlet u: User | string = {} as any;\nif (typeof u === 'string') log(u.length);\nsave({} as User); }";
    expect(fixed(code)).toStrictEqual([
      code.replace("save({} as any)", "save(mock({}))").replace("{} as User", "mock<User>({})"),
      [
        "{} as any",
        expect.stringMatching(
          /^With a mock of `.*` in place of this cast, line 7 would not compile: Property 'length'/,
        ),
      ],
    ]);
  });

  it("or that an export would get another type", () => {
    const code =
      "export const some = { user: {} as any } satisfies { user: User };\nexport const one: User = {} as any;";
    expect(fixed(code)).toStrictEqual([
      code.replace("= {} as any", "= mock({})"),
      ["{} as any", "A mock could replace this cast, but it would change the type of an export."],
    ]);
  });

  it.each([
    ["const everywhere = 1;", "everywhere"],
    ["interface Array<T> { mine: T }", "Array"],
  ])("or that other files need the global in %s", (declaration, name) => {
    expect(lint(`const local = {} as { id: 1 }; ${declaration}`)).toStrictEqual([
      [
        "{} as { id: 1 }",
        `A mock could replace this cast, but an import here would hide the global \`${name}\` from other files.`,
      ],
    ]);
  });

  it("in the user's own types", () => {
    expect(lint(`${HEAD}log({ id: 1 } as unknown as string, { length: 0 } as unknown as User[])`).join()).not.toMatch(
      /MockLiteral|'undefined'/,
    );
  });

  it("or that its variable would have no type", () => {
    const code = "const user = { get boss() { return user; } } as unknown as User;";
    const [output, ...reports] = fixed(code);
    expect([output, reports.length > 0]).toStrictEqual([code, true]);
  });
});

import { HEAD, lint } from "./fixing";

describe("prefer-mock leaves alone", () => {
  it.each([
    "save({ id: 1, name: 'a' } as User)",
    "declare const u: User; save({ ...u } as User)",
    "log({ kind: 'dot', x: 1 } as Shape, {} as Record<string, User>)",
    "log({ id: 1 } as const, { id: 1 } as Partial<User>)",
    "log({ id: 1 } as any, { id: 1 } as any); const loose = {} as any",
    "log({} as unknown as any, {} as unknown as never); log({} as unknown)",
    "type Loose = any; log({} as unknown as Loose)",
    "log([] as unknown as User, save as unknown as User)",
    "jest.enableAutomock(); save({} as User)",
    "declare const structuredClone: any, page: any; structuredClone([{} as User]); page.$eval('a', () => ({}) as User)",
    "globalThis.structuredClone({} as User)",
    "(vi! as any).mock('a', () => ({}) as User)",
    "vi.mock('a', () => ({}) as unknown as User)",
    "vi.hoisted(() => ({ user: {} as User }))",
    "jest.mock('a').mock('b', () => ({}) as User)",
    "import { vi as v } from 'vitest'; v.mock('a', () => ({}) as User)",
    "function make() { return inner(); } function inner() { return {} as User; } vi.hoisted(make)",
    "const user = {} as User; jest.mock('a', () => ({ user }))",
    "// @ts-expect-error why\n// more\nsave(\n{} as User, 1)",
    "log({\n/* @ts-ignore */\nid: 1 } as User)",
  ])("%s", (code) => {
    expect(lint(HEAD + code)).toStrictEqual([]);
  });

  it("a file that is not checked", () => {
    expect(lint(`// @ts-nocheck\n${HEAD}save({} as User)`)).toStrictEqual([]);
  });

  it("but not the line after one under a directive", () => {
    expect(lint(`${HEAD}// @ts-expect-error why\nsave(1);\nsave({} as User)`)).toHaveLength(1);
  });
});

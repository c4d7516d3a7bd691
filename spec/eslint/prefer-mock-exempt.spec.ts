import { HEAD, lint } from "./fixing";

describe("prefer-mock leaves alone", () => {
  it.each([
    "save({ id: 1, name: 'a' } as User)",
    "declare const u: User; save({ ...u } as User)",
    "log({ kind: 'dot', x: 1 } as Shape, {} as Record<string, User>)",
    "save({ id: 1, name: 'a' } as Partial<User> as User)",
    "log({ a: 1 } as { a: 1; b: 1 } | { a: 1 })",
    "log({ find: () => ({ id: 1, name: 'a' }) } as Pick<Repo, 'find'>)",
    "const key = 'id'; save({ [key]: 1, name: 'a' } as User)",
    "declare function take(a: {}, b: Record<never, 1>): void; take({ id: 1 } as any, { id: 1 } as any)",
    "log({ id: 1 } as string & User)",
    "log({ id: 1 } as const, { id: 1 } as Partial<User>)",
    "log({ id: 1 } as any, { id: 1 } as any); const loose = {} as any",
    "log({} as unknown as any, {} as unknown as never); log({} as unknown)",
    "type Loose = any; log({} as unknown as Loose)",
    "log([] as unknown as User, save as unknown as User)",
    "jest.enableAutomock(); save({} as User)",
    "declare const structuredClone: any, page: any; structuredClone([{} as User]); page.$eval('a', () => ({}) as User)",
    "globalThis.structuredClone({} as User)",
    "(structuredClone as any)({} as User); port.postMessage({} as User); v8.serialize({} as User)",
    "history.pushState({} as User, ''); window.history.replaceState({} as User, '')",
    "page.evaluate!(() => ({}) as User); page['evaluate'](() => ({}) as User)",
    "page.waitForFunction(() => ({}) as User)",
    "vi['mock']('a', () => ({}) as User)",
    "(vi! as any).mock('a', () => ({}) as User)",
    "vi.mock('a', () => ({}) as unknown as User)",
    "declare const vitest: typeof vi; vitest.mock('a', () => ({}) as User)",
    "globalThis.jest.mock('a', () => ({}) as User)",
    "const aMock = {} as User; jest.mock('a', () => ({ a: aMock }))",
    "page.evaluate(() => ({}) as User); page.evaluateHandle(() => ({}) as User)",
    "page.$$eval('a', () => ({}) as User); page.addInitScript(() => ({}) as User)",
    "/**\n * @ts-ignore */\nsave({} as User)",
    "/**@ts-ignore */\nsave({} as User)",
    "///@ts-ignore\n\n  // a\n  // b\nsave({} as User)",
    "log(1,\n// @ts-ignore\n{} as User)",
    "/**\n* @ts-ignore */\nsave({} as User)",
    "// @ts-ignore\n//a\n//b\nsave({} as User)",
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

  it("a file that says so in its own way", () => {
    expect(lint(`/* head */\n  //@ts-nocheck\n${HEAD}save({} as User)`)).toStrictEqual([]);
  });

  it.each([
    "other.mock('a', () => ({}) as User)",
    "a.b().mock(() => ({}) as User)",
    "import { log as v } from './world'; v.mock('a', () => ({}) as User)",
    "const MockUser = {} as User; jest.mock('a', () => MockUser)",
    "export default function () { return {} as User; } jest.mock('a')",
    "const { vi: v } = other; v.mock('a', () => ({}) as User)",
    "page.evaluate.other({} as User)",
    "page[evaluate]({} as User)",
    "postMessage.other({} as User)",
    "codec.serialize({} as User)",
    "evaluate({} as User)",
    "jest.enableAutomock; save({} as User)",
    "// @ts-nocheck\nsave({} as User)",
    "save({} as User);\n// @ts-expect-error why\nsave(1);",
    "log('1 * @ts-ignore',\n{} as User)",
  ])("but not %s", (code) => {
    expect(lint(HEAD + code)).toHaveLength(1);
  });

  it("but not a file that only speaks of @ts-nocheck", () => {
    expect(lint(`// never // @ts-nocheck\n${HEAD}save({} as User)`)).toHaveLength(1);
  });

  it("but not the line after one under a directive", () => {
    expect(lint(`${HEAD}// @ts-expect-error why\nsave(1);\nsave({} as User)`)).toHaveLength(1);
  });
});

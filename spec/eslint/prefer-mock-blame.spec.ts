// All of a file's casts are tried at once, so each new error has to be traced to its cast.
import { fixed } from "./fixing";

/** `«…»` is a cast that stays, and `‹…›` one that becomes `mock({})`. Gives the text that each report points at. */
function reportsOn(marked) {
  const [output, ...reports] = fixed(marked.replace(/[«»‹›]/g, ""));
  expect(output).toBe(marked.replace(/‹.*?›/g, "mock({})").replace(/[«»]/g, ""));
  return reports.map(([at]) => at);
}

/** The line that reads `u.length` compiles only while `u` may be a string. */
const narrowed = (value) => `let u: User | string = «${value} as any»; if (typeof u === 'string') log(u.length);`;

/** While its first argument is `any`, a call takes the first overload. */
const OVERLOADS = `
  declare function f(first: string, second: { b: 1 }): void;
  declare function f(first: User, second: { a: 1 }): void;`;

describe("prefer-mock blames", () => {
  it("one cast for its own error, and another for the line that it breaks", () => {
    expect(reportsOn(`save(«{ id: 'a' } as any»); ${narrowed("{}")}`)).toStrictEqual(["id", "{} as any"]);
  });

  it("no other cast for a line that a wrong one breaks", () => {
    expect(reportsOn(`${narrowed("{ id: 'a' }")} const v: User = ‹{} as any›;`)).toStrictEqual(["id"]);
  });

  it("the member that a type lacks, though the cast breaks a line too", () => {
    expect(reportsOn(narrowed("{ extra: 1 }"))).toStrictEqual(["extra"]);
  });

  it("no argument for another statement's error", () => {
    const calls =
      "declare function all(a: { users: User[] }): void; all({ users: [‹{} as any›] }); save(‹({} as any)›);";
    expect(reportsOn(narrowed("{}") + calls)).toStrictEqual(["{} as any"]);
  });

  it.each([
    "const n = send(«{ id: 1 } as any»); n.toFixed(); save(‹{} as any›);",
    "const v: User = ‹{} as any›; send(«{ id: 1 } as any»).toFixed();",
    "const v: User = ‹{} as any›; const n: number = send(«{ id: 1 } as any»);",
  ])("an argument that chooses another overload: %s", (code) => {
    expect(reportsOn(code)).toStrictEqual(["{ id: 1 } as any"]);
  });

  it.each([
    "f(«{ id: 'a' } as any», «{ a: 1 } as any»); save(‹{} as any›);",
    "const o = { user: «{ id: 'a' } as any» } satisfies { user: User }; f(o.user, «{ a: 1 } as any»); save(‹{} as any›);",
  ])("a cast that could go only if a wrong one went too: %s", (code) => {
    expect(reportsOn(OVERLOADS + code)).toStrictEqual(["id", "a"]);
  });

  it("a cast that makes its own variable's type circular, and not one further off", () => {
    const code = `const v: User = ‹{} as any›; const make = () => («{ get boss() { return make(); } } as unknown as User»);`;
    expect(reportsOn(code)).toStrictEqual(["boss"]);
  });

  it("a wrong cast that stands far behind others, whose fixes move it", () => {
    const code = `${"save(‹{} as any›);".repeat(9)} save(«{ id: 'a' } as any»); ${"log(1);".repeat(40)}`;
    expect(reportsOn(code)).toStrictEqual(["id"]);
  });

  it("a wrong cast that starts its statement", () => {
    expect(reportsOn("log(1);«<User><unknown>{id:'a'}»;log(1);")).toStrictEqual(["id"]);
  });

  it("the member that a type lacks, beside a spread", () => {
    expect(reportsOn("declare const u: User; save(«{ ...u, extra: 1 } as any»);")).toStrictEqual(["extra"]);
  });

  it("an export's cast, and not an argument beside it", () => {
    const code = "save(‹{} as any›); export const some = { user: «{} as any» } satisfies { user: User };";
    expect(reportsOn(code)).toStrictEqual(["{} as any"]);
  });

  it.each([
    "save.missing; let u: User | string = «{} as any»; if (typeof u === 'string') u.length;",
    "let u: User | string = «{} as any»; if (typeof u === 'string') u.lenght; // a misspelling has its own code",
  ])("a cast for a new error that is like an old one: %s", (code) => {
    expect(reportsOn(code)).toStrictEqual(["{} as any"]);
  });
});

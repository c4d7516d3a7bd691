import { RuleTester } from "@typescript-eslint/rule-tester";
import { join } from "node:path";
import plugin from "testquad/eslint";
import { serviceFor } from "../types/compiler";

RuleTester.afterAll = afterAll;
const folder = join(__dirname, "project");

const HEAD = `
  import { Arg, Argument, callOrderOf, callsOf, cases, mock, rejects, resolves, returns, spy, throws, timelineOf, waitForCall, when } from "testquad";
  import { Substitute } from "testquad/substitute";
  import { Imported, imported, throws as theirThrows } from "./imported";
  interface Repo {
    size: number; ready: Promise<number>; db: { close(): void; open(): Promise<void> }; arrow: () => void; onChange?(): void;
    signal: { (): number; set(n: number): void }; save(n: number): void; load(): Promise<number>; count(): number;
    maybe(): number | Promise<number>; loose(): any; opaque(): unknown; get<T>(): T; either(): Promise<number>; either(done: () => void): void;
  }
  class Real { field: () => void = spy(); run(n: number) { return n; } take(n: unknown) { return n; } static make(n: number) { return n; } }
  declare function it(name: string, test: () => unknown): void;
  declare const expect: any, vi: any;
  const sub = Substitute.for<Repo>(); const m = mock<Repo>(); const real = new Real();
  function pure(n: number) { return [Math.abs(n).toFixed(), "a".trim(), [n].at(0)]; }
  function helper(n: number) { sub.save(n); }
`;

/** An invalid case has the id of each report that it should get. */
export function run(name, valid, invalid) {
  const file = (code, id) => ({ name: code, code: HEAD + code, filename: join(folder, `${id}.ts`) });
  const cases = {
    valid: valid.map((code, index) => file(code, `valid-${index}`)),
    invalid: invalid.map(([code, ...errors], index) => ({
      ...file(code, `invalid-${index}`),
      errors: errors.map((error) => (typeof error === "string" ? { messageId: error } : error)),
    })),
  };
  // The cases are files of one program, so that testquad's types are worked out once.
  const texts = Object.fromEntries([...cases.valid, ...cases.invalid].map(({ filename, code }) => [filename, code]));
  const parserOptions = { programs: [serviceFor([], texts).getProgram()], tsconfigRootDir: folder };
  new RuleTester({ languageOptions: { parserOptions } }).run(name, plugin.rules[name], cases);
}

import { run } from "./tester";

/** In each, `CHECK` ends where nothing can go on from it. */
const DEAD_ENDS = [
  "expect(CHECK).toBeTruthy();",
  "expect.soft(CHECK, 'message').toBeDefined();",
  "assert(CHECK);",
  "assert.ok(CHECK);",
  "expect(() => CHECK).not.toThrow();",
  "if (CHECK) {}",
  "while (CHECK) {}",
  "const passed = !CHECK;",
  "const passed = CHECK !== undefined;",
  "const word = CHECK ? 'yes' : 'no';",
  "const last = (CHECK, 1);",
  "const last = (1, CHECK, 1);",
  "const holder = { list: [1] }; holder.list.some(() => CHECK);",
  "real && CHECK;",
  "real ? CHECK : 1;",
  "const kept = CHECK; expect(kept).toBeTruthy();",
  "let kept; kept = CHECK; kept = kept; expect(kept).toBeTruthy();",
  "[1].forEach(() => CHECK);",
  "[1].forEach(function () { return CHECK; });",
  "new Set([1]).forEach(async () => await CHECK);",
  "function later(done?: () => void) {} later(() => CHECK);",
  "const handlers: { done(): void } = { done: () => CHECK };",
  ...["every", "some", "filter", "find"].map((search) => `const found = [1].${search}(() => CHECK);`),
  ...["test", "beforeEach", "afterEach", "beforeAll", "afterAll"].map((name) => `${name}(() => CHECK);`),
  "it('a', () => { return CHECK; });",
  "test.only.each([1])('a', () => CHECK);",
  "test.each`a`('a', () => CHECK);",
  "const verify = () => CHECK; verify(); [1].forEach(verify);",
  "function verify() { if (real) return verify(); return CHECK; } verify();",
];

/** In each, something may still go on from `CHECK`. */
const OPEN_ENDS = [
  "imported(CHECK);",
  "expect(1).toBe(CHECK); expect(1, CHECK); expect.objectContaining(CHECK);",
  "const kept = CHECK; expect(kept).toBeTruthy(); imported(kept);",
  "let kept; kept = CHECK; imported(kept);",
  "let kept; imported((kept = CHECK)); expect(kept);",
  "elsewhere = CHECK; const holder = { kept: CHECK }; holder.kept = CHECK; const { length } = CHECK;",
  "imported(real && CHECK); imported(real ? CHECK : 1); imported((1, CHECK)); imported([CHECK]);",
  "imported(CHECK || 1); imported((1, 1, CHECK));",
  "imported(function verify() { if (real) verify(); return CHECK; });",
  "const verify = () => CHECK; verify(); imported(verify());",
  "function verify() { return CHECK; } imported(verify);",
  "export function verify() { return CHECK; } export default function () { return CHECK; }",
  "class Checks { verify() { return CHECK; } }",
  "const all = [1].map(() => CHECK);",
  "function test(start: () => unknown) {} test(() => CHECK); other.test(() => CHECK);",
  "const table = { find(start: () => unknown) {} }; table.find(() => CHECK); vi.find(() => CHECK);",
  "declare function either(start: { (): void; (n: number): unknown }): void; either(() => CHECK);",
];

const withCheck = (check) => (code) => code.replaceAll("CHECK", check);

run(
  "complete-check",
  [
    ...OPEN_ENDS.map(withCheck("sub.received()")),
    ...OPEN_ENDS.map(withCheck("sub.received().save")),
    "[sub].forEach((one) => one.didNotReceive().save(1)); expect(sub.received().save(1)).resolves.toBe(undefined);",
    "const verify = () => sub.received(); verify().save(1); [sub.received()].forEach((check) => check.save(1));",
    "const { save } = sub.received(); expect(save); sub.received().arrow = spy(); expect(sub.received().size);",
  ],
  [
    ["[sub].forEach((one) => one.didNotReceive());", { messageId: "bare", data: { name: "didNotReceive" } }],
    ...DEAD_ENDS.map(withCheck("sub.received()")).map((code) => [code, "bare"]),
    ...DEAD_ENDS.map(withCheck("sub.received().save")).map((code) => [code, "uncalled"]),
  ],
);

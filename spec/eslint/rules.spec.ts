import { Linter } from "eslint";
import plugin from "testquad/eslint";
import { run } from "./tester";

run(
  "complete-check",
  [
    "sub.received().save(1); sub.didNotReceive().db.close(); sub.received().size = 1;",
    "void sub.received().size; sub.received().db; sub.received().onChange; sub.received().signal;",
    "const check = sub.received(); const later = () => sub.received(); [1].map(() => sub.received()); m.save; sub.save;",
    "const inbox = { received() {} }; inbox.received(); it('a', () => { return 1; }); split(() => sub.received());",
    "Substitute.for<{ done: (() => void) | string }>().received().done;",
    "Substitute.disableFor(Substitute.for<{ received(): void }>()).received();",
  ],
  [
    ["sub.received();", { messageId: "bare", data: { name: "received" } }],
    [
      "void sub.didNotReceive(); (sub.received(2) as unknown); [, sub.received()]; (1, sub?.received());",
      "bare",
      "bare",
      "bare",
      "bare",
    ],
    ["it('a', () => sub.received()); async () => { await sub.received()!; }", "bare", "bare"],
    ["sub.received().save;", { messageId: "uncalled", data: { method: "save" } }],
    ["sub.received()['save'];", { messageId: "uncalled", data: { method: "the method" } }],
    [
      "sub.received().db.close; sub.received().arrow; const once = sub.received(1); once.save;",
      "uncalled",
      "uncalled",
      "uncalled",
    ],
  ],
);

const inOrder = (statements, before = "") => `${before} Substitute.inOrder(() => { ${statements} });`;
run(
  "no-real-call-in-order",
  [
    inOrder("sub.save(real.run(1)); m.save(1); helper(1); real.field(); imported(1); const n = pure(1); real; return;"),
    inOrder("[1].forEach((n) => sub.save(n)); sub.save(Arg.is((n) => { pure(n); return true; }));"),
    "real.run(1); function other() { pure(1); } setTimeout(() => pure(1));",
    inOrder("either.run(1); unset.run(1);", "let either = new Real(); either = mock<Real>(); let unset: Real;"),
    inOrder("a.run(1); b.run(1);", "const a = new Real(); a.run = spy(); const b = new Real(); vi.spyOn(b, 'run');"),
    inOrder(
      "literal.spied(); literal.relay(); spread.run(); literal.absent();",
      "const literal = { spied: spy(), relay() { sub.save(1); } }; const spread = { run() {}, ...m };",
    ),
    inOrder(
      "made.run(1); run(1); each.run(1); real['run'](1);",
      "const Fake = spy(Real); const made = new Fake(); const { run } = new Real(); for (const each of [real])",
    ),
    inOrder("!pure(1); typeof pure(1); [, 1];"),
    inOrder("a(); b();", "const a = b, b = a;"),
    inOrder("made.run(1);", "const made = new (mock({ Real }).Real)();"),
    inOrder("relay();", "function relay() { imported(1); }"),
    inOrder(
      "each.run(1);",
      "class Reals extends Real { *[Symbol.iterator]() { yield mock<Real>(); } } for (const each of new Reals())",
    ),
    inOrder("part.run(1);", "class Pair extends Real { part = mock<Real>(); } const { part } = new Pair();"),
    `function test(given = new Real()) { ${inOrder("given.run(1);")} }`,
    `function test(given: Real, fn: () => void) { ${inOrder("given.run(1); fn(); unknownGlobal();")} }`,
    inOrder(
      "fetch('a'); c.run(1);",
      "globalThis.fetch = spy(); const c = new Real(); override(mock(c), { run: spy() });",
    ),
  ],
  [
    [inOrder("sub.save(1); real.run(1);"), { messageId: "real", data: { callee: "real.run" } }],
    [
      inOrder("pure(1); void new Real().run(1); Real.make(1); console.log(1); return parseInt('1');"),
      "real",
      "real",
      "real",
      "real",
      "real",
    ],
    [
      "Substitute.inOrder(() => [sub.save(1), real.run(1)]); Substitute.inOrder(function () { if (real) pure(1); });",
      "real",
      "real",
    ],
    ["Substitute.inOrder(async () => { await pure(1); sub.save(1), pure(1); });", "real", "real"],
    [
      inOrder(
        "first.run(1); new Date().getTime(); new Own().arrow();",
        "let first = new Real(); class Own { arrow = () => {}; }",
      ),
      "real",
      "real",
      "real",
    ],
    [
      inOrder(
        "later.run(1); other.run(1);",
        "let later: Real; later = new Real(); later.take = spy(); vi.spyOn(later, 'take'); const other = new Imported();",
      ),
      "real",
      "real",
    ],
    [
      inOrder(
        "literal.run(); arrow(); loop(); declared();",
        "const literal = { run() {}, other: spy() }; const arrow = () => pure(1); function loop() { loop(); } declare function declared(): void;",
      ),
      "real",
      "real",
      "real",
      "real",
    ],
  ],
);

run(
  "no-misplaced-matcher",
  [
    "sub.save(Arg.any()); m.save(Arg.any()); when([Arg.any()], returns(1)); expect(1).toEqual(Arg.any()); helper(Arg.any()); imported(Arg.any());",
    "const list = new Array<unknown>(); list.push(Arg.any()); console.log(Arg.any()); real.take(Arg.any()); Array.of(1, Arg.any());",
    "function wrap(matcher: Argument<number>) { return matcher; } wrap(Arg.any()); function none() {} none(Arg.any());",
    "returns(new Date(), Math.abs(1), { ...m }, [,]); real.run(1); const Other = { any: () => 1 }; returns(Other.any()); m.mockReturnValues(Arg.any());",
  ],
  [
    ["returns(Arg.any());", { messageId: "result", data: { verb: "returns" } }],
    [
      "resolves({ list: [Arg.is.not(() => true)] }); rejects(Arg.any()); throws(new Argument('a', () => true));",
      "result",
      "result",
      "result",
    ],
    [
      "const any = Arg.any(); sub.count().returns(any); vi.fn().mockResolvedValueOnce(Arg.like({})); vi.fn().mockReturnValue(any);",
      "result",
      "result",
      "result",
    ],
    ["real.run(Arg.any());", { messageId: "real", data: { callee: "real.run" } }],
    [
      "pure(Arg.any('number')); Math.max(1, Arg.any()); function two(a: unknown, b: number) {} two(Arg.any(), Arg.any());",
      "real",
      "real",
      "real",
    ],
  ],
);

run(
  "prefer-rejects",
  [
    "mock<Repo>({ load: rejects(1), count: throws(1), maybe: throws(1), loose: rejects(1), opaque: rejects(1), get: rejects(1), either: rejects(1) });",
    "mock<Repo>({ maybe: rejects(1), either: throws(1), load: theirThrows(1), count: returns(1), size: throws(1) }); throws(1); rejects(1); spy(throws(1));",
    "mock<{ find(): object | undefined }>({ find: rejects(1) });",
    "sub.load().rejects(1); sub.count().throws(1); sub.size.throws(1); sub.maybe().throws(1); sub.load().resolves(1);",
  ],
  [
    ["mock<Repo>({ load: throws(1), count: rejects(1), save: rejects(1) });", "rejects", "throws", "throws"],
    ["mock<Repo>({ load: cases(when([], throws(1))), db: { open: spy(throws(1)) } });", "rejects", "rejects"],
    [
      "sub.load().throws(1); sub.db.open().throws(1); sub.ready.throws(1); sub.count().rejects(1); sub.save(1).rejects(1);",
      "rejects",
      "rejects",
      "rejects",
      "throws",
      "throws",
    ],
  ],
);

const unbound = "unboundWithoutThisAnnotation";
run(
  "unbound-method",
  [
    "callsOf(m.save); timelineOf(m.save, m.load!); waitForCall(m.save as never); vi.mocked(m.save);",
    "expect(m.save).not.toHaveBeenCalled(); expect(callOrderOf(m.save)).toStrictEqual([m.save]); expect.soft(m.save).toBe(m.save);",
  ],
  [
    [
      "const kept = m.save; setTimeout(m.save); spy(m.save); [m.save]; vi.other(m.save); vi.mocked.other(m.save);",
      ...Array(6).fill(unbound),
    ],
    ["expect(m.save)[key].toThrow();", unbound],
    ["expect(m.save).toThrow(); expect(m.save).not.toThrowError(); const { save } = m;", unbound, unbound, unbound],
  ],
);

describe("the plugin", () => {
  it("recommends every rule, in place of typescript-eslint's unbound-method", () => {
    const names = [
      "complete-check",
      "no-misplaced-matcher",
      "no-real-call-in-order",
      "prefer-rejects",
      "unbound-method",
    ];
    expect(plugin.configs.recommended).toStrictEqual({
      name: "testquad/recommended",
      plugins: { testquad: plugin },
      rules: {
        ...Object.fromEntries(names.map((name) => [`testquad/${name}`, "error"])),
        "@typescript-eslint/unbound-method": "off",
      },
    });
    expect(plugin.meta.name).toBe("testquad");
  });

  it.each(Object.keys(plugin.rules))("%s says what it needs when it has no types", (name) => {
    const config = { plugins: { testquad: plugin }, rules: { [`testquad/${name}`]: "error" } };
    expect(() => new Linter().verify("1;", config, "a.js")).toThrow(
      `testquad/${name} needs type information, and has none for a.js. Use typescript-eslint's parser with languageOptions: { parserOptions: { projectService: true } }, or keep the rule to TypeScript files.`,
    );
    expect(plugin.rules[name].meta).toMatchObject({
      type: "problem",
      docs: { description: expect.stringMatching(/^(Require|Disallow) /) },
    });
  });
});

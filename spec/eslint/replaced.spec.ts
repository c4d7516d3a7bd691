import { run } from "./tester";

const SHOP = `
  import { override as change } from "testquad";
  class Shop { checkout(n: number) { return n; } browse() {} }
  declare const loose: any, key: string, unknownThing: unknown;
  const shop = new Shop();`;

/** None of these puts anything in place of `shop.checkout`. */
const MENTIONS = [
  "describe('checkout', () => {}); it('checkout', () => {}); it.each([1])('checkout', () => {});",
  "// shop.checkout = spy(); override(shop, { checkout })\n const text = 'shop.checkout = 1';",
  "expect(shop).toHaveProperty('checkout'); imported(real, 'checkout'); imported('checkout', shop); imported();",
  "imported(m, 'checkout'); imported(shop, 1); vi.spyOn(shop, 'browse'); shop.browse = spy(); shop['browse'] = spy();",
  "const other = new Shop(); other.checkout = spy(); vi.spyOn(other, 'checkout'); Object.assign(other, { checkout: spy() });",
  "let flags; flags = { checkout: false }; flags.checkout = true; flags[key] = true; loose[key] = 1; imported(loose, key);",
  "change(m, { size: shop.checkout.length }); Object.assign(shop, { browse() {} }); imported(shop, { checkout: 1 });",
  "let kept; kept = shop.checkout; [kept = shop.checkout] = [shop.checkout]; ({ a: shop.checkout }); shop.checkout == kept;",
  "let kept; ({ [shop.checkout]: kept } = loose); [...kept] = loose; checkout = 1; vi.stubGlobal('checkout', 1);",
];

const REPLACEMENTS = [
  "shop.checkout = spy();",
  "shop['checkout'] = spy();",
  "shop.checkout &&= spy();",
  "(shop.checkout as unknown) = spy();",
  "(shop as any)[key] = spy();",
  "[shop.checkout] = [spy()];",
  "[shop.checkout = spy()] = [];",
  "({ a: shop.checkout } = loose);",
  "Shop.prototype.checkout = spy();",
  "const alias = shop; alias.checkout = spy();",
  "let either = new Shop(); either = shop; either.checkout = spy();",
  "loose.checkout = spy();",
  "vi.spyOn(unknownThing, 'checkout');",
  "vi.spyOn(shop, `checkout`);",
  "vi.spyOn(Shop.prototype, 'checkout' as never);",
  "const name = 'checkout'; Object.defineProperty(shop, name, {});",
  "imported(vi, shop, 'checkout', 1);",
  "vi.spyOn(shop, loose);",
  "function stub(name: keyof Shop) { vi.spyOn(shop, name); }",
  "function stub<Name extends keyof Shop>(name: Name) { vi.spyOn(shop, name); }",
  "function stub(given?: Shop) { vi.spyOn(given, key); }",
  "Object.assign(shop, {}, { checkout: spy() });",
  "Object.defineProperties(shop, { checkout: { value: spy() } });",
  "const stubs = { checkout: spy() }; change(mock(shop), stubs);",
];

for (const [rule, use] of [
  ["no-real-call-in-order", "Substitute.inOrder(() => { shop.checkout(1); });"],
  ["no-misplaced-matcher", "shop.checkout(Arg.any());"],
]) {
  // What hands the shop to other code also lets a matcher out of it, so the second rule gets the other cases.
  const mentions = rule === "no-misplaced-matcher" ? MENTIONS.slice(0, 2) : MENTIONS;
  run(
    rule,
    REPLACEMENTS.map((code) => `${SHOP} ${code} ${use}`),
    mentions.map((code) => [`${SHOP} ${code} ${use}`, "real"]),
  );
}

const inOrder = (before, call) => `${before} Substitute.inOrder(() => { ${call}; });`;
run(
  "no-real-call-in-order",
  [
    inOrder("vi.stubGlobal('fetch', spy());", "fetch('a')"),
    inOrder("vi.spyOn(globalThis, 'fetch');", "fetch('a')"),
    inOrder("fetch = spy();", "fetch('a')"),
    inOrder("Date = spy();", "Date.now()"),
    inOrder("vi.spyOn(console, 'log');", "console.log(1)"),
    inOrder("globalThis.console = mock();", "console.log(1)"),
    inOrder("const console = mock<Console>();", "console.log(1)"),
    inOrder("vi.spyOn(Real, 'make');", "Real.make(1)"),
    inOrder("const literal = { run() {} }; literal.run = spy();", "literal.run()"),
    inOrder("function swapped() {} swapped = spy();", "swapped()"),
  ],
  [
    [inOrder("describe('fetch', () => {}); vi.stubGlobal('other', 1); other = 1;", "fetch('a')"), "real"],
    [inOrder("{ let fetch; fetch = 1; } const api = { fetch }; api.fetch = spy();", "fetch('a')"), "real"],
    [inOrder("it('log', () => 'console'); vi.spyOn(console, 'warn');", "console.log(1)"), "real"],
    [inOrder("const host = process;", "host.cwd()"), "real"],
  ],
);

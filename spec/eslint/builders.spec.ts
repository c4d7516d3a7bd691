import { run } from "./tester";

const ORDERS = `
  interface Order { id: number }
  const orders = Substitute.for<{ save(order: unknown): void }>();
  function anOrder(id: number): Order { return { id }; }
  const withDefaults = (given: Partial<Order>): Order => ({ id: 1, ...given });
  function setId(order: Order, id: number) { order.id = id; }
  class Builder { id = 0; withId(id: number) { this.id = id; return this; } build() { return { id: this.id }; } }
  declare class Shop { place(id: number, by?: unknown): Order; later(id: number): Promise<Order>; last: Order }
`;

/** In each, the matcher may come out of the real function and into what is expected. */
const BUILT = [
  "orders.received().save(anOrder(Arg.any()));",
  "orders.save(withDefaults({ id: Arg.any() })).returns(); when([anOrder(Arg.any())], returns(1));",
  "expect(1).toEqual({ all: [anOrder(Arg.any())] }); expect(1).toEqual(expect.objectContaining(anOrder(Arg.any())));",
  "const expected = anOrder(Arg.any()); expect(expected).toBeDefined(); orders.received().save(expected);",
  "let expected; expected = anOrder(Arg.any()); orders.received().save(expected);",
  "const { id } = anOrder(Arg.any()), other = 1; orders.received().save(id);",
  "const { id, ...rest } = anOrder(Arg.any()); expect(id); orders.received().save(rest);",
  "const { id } = anOrder(Arg.any()); expect(id); orders.received().save(id);",
  "const held = { order: anOrder(Arg.any()) }; orders.received().save(held);",
  "export const anyOrder = anOrder(Arg.any()); export const { id } = anOrder(Arg.any());",
  "const anyOrder = () => anOrder(Arg.any()); orders.received().save(anyOrder());",
  "orders.received().save(real.run(Arg.any()));",
  "orders.received().save(new Builder().withId(Arg.any()).build());",
  "const builder = new Builder(); builder.withId(Arg.any()); orders.received().save(builder.build());",
  "const builder = new Builder(); test('a', () => { builder.withId(Arg.any()); orders.received().save(builder); });",
  "const builder = new Builder(); beforeEach(() => { builder.withId(Arg.any()); }); it('a', () => imported(builder));",
  "const builder = new Builder(); const verify = () => { imported(builder); }; it('a', () => builder.withId(Arg.any()));",
  "const order = anOrder(1); setId(order, Arg.any()); orders.received().save(order);",
  "function verify(order: Order) { setId(order, Arg.any()); orders.received().save(order); }",
  "const ids: number[] = []; function add(id: number) { ids.push(id); } add(Arg.any()); orders.received().save(ids);",
  "const order = anOrder(1); Object.defineProperty(order, 'id', { value: Arg.any() }); orders.received().save(order);",
  "new Shop().later(Arg.any()).then((order) => orders.received().save(order));",
  "new Shop().place(Arg.any(), (order: Order) => orders.received().save(order));",
  "function all(...ids: number[]) { return ids; } orders.received().save(all(Arg.any()));",
  "function made(this: void, id: number) { return { id }; } orders.received().save(made(Arg.any()));",
  "declare function idOf(id: number): number; orders.received().save(idOf(Arg.any()));",
];

/** In each, the matcher is seen to get no further. */
const LOST = [
  "anOrder(Arg.any());",
  "expect(anOrder(Arg.any()).id).toBe(1);",
  "expect(() => new Shop().place(Arg.any())).toThrow();",
  "it('a', async () => { const order = await new Shop().later(Arg.any()); expect(order.id.toFixed()).toBe('1'); });",
  "const { id } = anOrder(Arg.any()); expect(`${id}`).toBe('1');",
  "const order = anOrder(Arg.any()); order.id = 1;",
  "const shop = new Shop(); shop.place(Arg.any()); expect(shop.last.id).toBe(1); orders.received().save(1);",
  "const shop = new Shop(); const by = {}; imported(m); shop.place(Arg.any(), by); imported(m);",
  "const any = Arg.any(), by = 'Ann'; new Shop().place(any, by); orders.received().save([any, by]);",
  "withDefaults({ id: Arg.any() }); orders.received().save(withDefaults({}));",
  "anOrder(Arg.any()); orders.received().save(anOrder(1));",
  "const shop = new Shop(); it('a', () => shop.place(Arg.any())); test('b', () => orders.received().save(shop.last));",
  "orders.received().save(Math.abs(Arg.any()));",
  "orders.received().save(encodeURI(Arg.any()));",
  "const doubled = (id: number) => ({ id: id * 2 }); orders.received().save(doubled(Arg.any()));",
  "const till = { add(id: number) { return id + 1; } }; orders.received().save(till.add(Arg.any()));",
  "function next({ by }: { by: number }, id: number) { return id + by; } orders.received().save(next({ by: 1 }, Arg.any()));",
  "new Shop().place(Arg.any(), someGlobal);",
  "export function next(id: number) { return id + 1; } orders.received().save(next(Arg.any()));",
  "class Till { add(id: number) { return id + 1; } } orders.received().save(new Till().add(Arg.any()));",
];

run(
  "no-misplaced-matcher",
  BUILT.map((code) => ORDERS + code),
  LOST.map((code) => [ORDERS + code, "real"]),
);

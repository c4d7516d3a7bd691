import type { NextFunction, Request, Response } from "express";
import { callsOf, mock, rejects, resolves, returns, spy, timelineOf } from "testquad";

interface Order {
  id: string;
  customerId: string;
  lines: { sku: string; quantity: number; cents: number }[];
}
interface Orders {
  find(id: string): Promise<Order | null>;
}

function showOrder(orders: Orders) {
  return async (request: Request<{ id: string }>, response: Response, next: NextFunction) => {
    try {
      const order = await orders.find(request.params.id);
      // Someone else's order looks just like a missing one.
      if (!order || order.customerId !== request.headers["x-customer"]) {
        response.status(404).json({ error: "No such order" });
        return;
      }
      response.set("Cache-Control", "private");
      response.json({ id: order.id, cents: order.lines.reduce((sum, line) => sum + line.quantity * line.cents, 0) });
    } catch (error) {
      next(error);
    }
  };
}

describe("GET /orders/:id", () => {
  const asCustomer = (id: string) =>
    mock<Request<{ id: string }>>({ params: { id: "7" }, headers: { "x-customer": id } });

  it("totals the customer's own order", async () => {
    const orders = mock<Orders>({
      find: resolves({
        id: "7",
        customerId: "c1",
        lines: [
          { quantity: 2, cents: 150 },
          { quantity: 1, cents: 99 },
        ],
      }),
    });
    const response = mock<Response>({ set: spy(), json: spy() });

    await showOrder(orders)(asCustomer("c1"), response, spy());

    expect(callsOf(orders.find)).toStrictEqual([["7"]]);
    expect(timelineOf(response)).toStrictEqual(["set('Cache-Control', 'private')", "json({ id: '7', cents: 399 })"]);
  });

  it("hides another customer's order", async () => {
    const notFound = mock<Response>({ json: spy() });
    const response = mock<Response>({ status: returns(notFound) });

    await showOrder(mock({ find: resolves({ customerId: "c1" }) }))(asCustomer("c2"), response, spy());

    expect(callsOf(response.status)).toStrictEqual([[404]]);
    expect(callsOf(notFound.json)).toStrictEqual([[{ error: "No such order" }]]);
  });

  it("passes a database error on, without touching the response", async () => {
    const error = new Error("connection lost");
    const next: NextFunction = spy();

    await showOrder(mock({ find: rejects(error) }))(asCustomer("c1"), mock.strict(), next);

    expect(callsOf(next)).toStrictEqual([[error]]);
  });
});

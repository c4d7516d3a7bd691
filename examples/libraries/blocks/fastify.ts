import type { FastifyReply } from "fastify";
import { callsOf, mock, returnsThis, spy, throws } from "testquad";
import { Substitute } from "testquad/substitute";

it("fy1 code().send()", () => {
  const reply = mock<FastifyReply>({ code: returnsThis(), send: spy() });
  reply.code(404).send({ error: "gone" });
  expect(callsOf(reply.send)).toStrictEqual([[{ error: "gone" }]]);
});
// A reply has a `then`, and yet its methods throw at once: the lint rules must accept `throws`.
it("fy2 code() throws", () => {
  const reply = mock<FastifyReply>({ code: throws(new Error("bad status")) });
  expect(() => reply.code(1000)).toThrow("bad status");
});
it("fy3 header() throws, fluent", () => {
  const reply = Substitute.for<FastifyReply>();
  reply.header("a", "b").throws(new Error("bad header"));
  expect(() => reply.header("a", "b")).toThrow("bad header");
});

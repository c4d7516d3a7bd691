import type { Prisma, PrismaClient } from "../generated/client.js";
import { callsOf, cases, mock, resolves, spy, when } from "testquad";

it("pr1 findUnique and findMany", async () => {
  const prisma = mock<PrismaClient>({
    user: { findUnique: cases(when([{ where: { id: 1 } }], resolves({ id: 1, email: "a" })), resolves(null)), findMany: resolves([{ id: 1 }]), count: resolves(2) },
  });
  expect((await prisma.user.findUnique({ where: { id: 1 } }))?.email).toBe("a");
});
it("pr2 include [step: a type argument]", async () => {
  const prisma = mock<PrismaClient>({ user: { findFirst: resolves(mock<Prisma.UserGetPayload<{ include: { posts: true } }>>({ id: 1, posts: [{ title: "x" }] })) } });
  expect((await prisma.user.findFirst({ include: { posts: true } }))?.posts[0].title).toBe("x");
});
it("pr3 interactive transaction", async () => {
  const prisma: PrismaClient = mock({ $transaction: spy((work) => work(prisma)), post: { create: resolves({ id: 1 }) } });
  await prisma.$transaction((tx) => tx.post.create({ data: { title: "t", price: 1, authorId: 1 } }));
  expect(callsOf(prisma.post.create)[0][0].data.title).toBe("t");
});
it("pr4 create echoes its data", async () => {
  const prisma = mock<PrismaClient>({ user: { create: spy(async ({ data }) => ({ id: 1, email: data.email })) } });
  expect((await prisma.user.create({ data: { email: "a" } })).email).toBe("a");
});
it("pr5 deep", async () => {
  const prisma = mock.deep<PrismaClient>({ user: { count: resolves(1) } });
  await prisma.post.deleteMany({ where: { authorId: 1 } });
  expect(prisma.post.deleteMany).toHaveBeenCalledWith({ where: { authorId: 1 } });
});

import { callsOf, mock, resolves, spy, timelineOf } from "testquad";
import type { Prisma, PrismaClient } from "../generated/client.js";

async function spentBy(prisma: PrismaClient, email: string) {
  const user = await prisma.user.findUnique({ where: { email }, include: { posts: true } });
  return user?.posts.reduce((sum, post) => sum + post.price, 0) ?? 0;
}

function closeAccount(prisma: PrismaClient, email: string) {
  return prisma.$transaction(async (tx) => {
    const { id } = await tx.user.findUniqueOrThrow({ where: { email } });
    await tx.post.deleteMany({ where: { authorId: id } });
    return tx.user.update({ where: { id }, data: { email: `closed-${id}` } });
  });
}

it("sums a user's posts, which come by include", async () => {
  // The result depends on the arguments, so its type is named.
  const user = mock<Prisma.UserGetPayload<{ include: { posts: true } }>>({ posts: [{ price: 3 }, { price: 4 }] });
  const prisma = mock<PrismaClient>({ user: { findUnique: resolves(user, null) } });

  expect([await spentBy(prisma, "a@example.com"), await spentBy(prisma, "b@example.com")]).toStrictEqual([7, 0]);
  expect(callsOf(prisma.user.findUnique)[0][0].where).toStrictEqual({ email: "a@example.com" });
});

it("closes an account in an interactive transaction", async () => {
  const tx = mock.deep<PrismaClient>({
    user: { findUniqueOrThrow: resolves({ id: 7 }), update: resolves({ email: "closed-7" }) },
  });
  const prisma = mock.strict<PrismaClient>({ $transaction: spy((work) => work(tx)) });

  expect((await closeAccount(prisma, "a@example.com")).email).toBe("closed-7");
  expect(timelineOf(tx.post)).toStrictEqual(["deleteMany({ where: { authorId: 7 } })"]);
  expect(callsOf(tx.user.update)).toStrictEqual([[{ where: { id: 7 }, data: { email: "closed-7" } }]]);
});

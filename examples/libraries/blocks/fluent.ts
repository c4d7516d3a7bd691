import type { Repository } from "typeorm";
import type { Redis } from "ioredis";
import type { Pool } from "pg";
import type { Response } from "express";
import type { PrismaClient } from "../generated/client.js";
import { Arg, Substitute } from "testquad/substitute";
class User { id!: number; email!: string }

it("fl1 TypeORM", async () => {
  const repo = Substitute.for<Repository<User>>();
  repo.findOneBy({ id: 1 }).resolves({ id: 1, email: "a" });
  const real: Repository<User> = repo;
  await real.save((await real.findOneBy({ id: 1 }))!);
  repo.received().save(Arg.like({ id: 1 }));
});
it("fl2 ioredis", async () => {
  const redis = Substitute.for<Redis>();
  redis.get("k").resolves("v");
  const real: Redis = redis;
  await real.set("k", (await real.get("k"))!, "EX", 60);
  redis.received().set("k", "v", "EX", 60);
});
it("fl3 pg", async () => {
  const pool = Substitute.for<Pool>();
  pool.query("select 1").resolves({ rows: [{ id: 1 }] });
  expect((await pool.query("select 1")).rows[0].id).toBe(1);
});
it("fl4 Express", () => {
  const res = Substitute.for<Response>();
  res.status(Arg.any()).returns(res);
  res.status(404).json({ a: 1 });
  res.received().json({ a: 1 });
});
it("fl5 Prisma", async () => {
  const prisma = Substitute.for<PrismaClient>();
  prisma.user.findUnique({ where: { id: 1 } }).resolves({ id: 1, email: "a", name: null, createdAt: new Date() });
  expect((await prisma.user.findUnique({ where: { id: 1 } }))?.email).toBe("a");
});

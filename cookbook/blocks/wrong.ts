// Every block here is wrong on purpose, and should fail to compile.
import type { Repository } from "typeorm";
import type { Redis } from "ioredis";
import type { Pool } from "pg";
import type { Request } from "express";
import type Stripe from "stripe";
import type OpenAI from "openai";
import type { AxiosInstance } from "axios";
import type { PrismaClient } from "../generated/client.js";
import { Arg, mock, override, resolves, returns, spy, when } from "testquad";
import { Substitute } from "testquad/substitute";
class User { id!: number; email!: string }

it("w1 misspelt method", () => { mock<Repository<User>>({ findOneByy: resolves(null) }); });
it("w2 misspelt key in a result", () => { mock<Repository<User>>({ findOneBy: resolves({ id: 1, emial: "a" }) }); });
it("w3 wrong result type", () => { mock<Redis>({ get: resolves(5) }); });
it("w4 wrong argument type", () => { mock<Redis>({ get: when([5], resolves("v")) }); });
it("w5 returns for resolves", () => { mock<Repository<User>>({ count: returns(3) }); });
it("w6 deep misspelling", () => { mock<OpenAI>({ chat: { completions: { create: resolves({ choices: [{ message: { contnet: "hi" } }] }) } } }); });
it("w7 wrong field type, Prisma", () => { mock<PrismaClient>({ user: { findUnique: resolves({ id: "1" }) } }); });
it("w8 misspelt where, Prisma", () => { mock<PrismaClient>({ user: { findUnique: when([{ where: { idd: 1 } }], resolves(null)) } }); });
it("w9 misspelt rows, pg", () => { mock<Pool>({ query: resolves({ rowz: [] }) }); });
it("w10 wrong literal, Stripe", () => { mock<Stripe>({ paymentIntents: { create: resolves({ id: "pi", amount: "5" }) } }); });
it("w11 override with the wrong type", () => { override(mock<Request>(), { method: 5 }); });
it("w12 axios result without its envelope", () => { mock<AxiosInstance>({ get: resolves({ id: 1 }) }); });
it("w13 misspelt key in spy's result", () => { mock<Repository<User>>({ findOneBy: spy(async () => ({ id: 1, emial: "a" })) }); });
it("w14 fluent wrong result", () => { Substitute.for<Redis>().get("k").resolves(5); });
it("w15 misspelt key in Arg.like", () => { mock<Stripe>({ customers: { create: when([Arg.like({ emial: "a" })], resolves({ id: "c" })) } }); });

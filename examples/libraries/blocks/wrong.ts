// Each wrong line must be refused, and the line after it, with just that fault mended, must compile.
import type { Repository } from "typeorm";
import type { Redis } from "ioredis";
import type { Pool } from "pg";
import type { Request } from "express";
import type Stripe from "stripe";
import type OpenAI from "openai";
import type { StoreApi, UseBoundStore } from "zustand";
import type { PrismaClient } from "../generated/client.js";
import { Arg, mock, override, resolves, returns, spy, when } from "testquad";
import { Substitute } from "testquad/substitute";
class User { id!: number; email!: string }

// @ts-expect-error misspelt method
mock<Repository<User>>({ findOneByy: resolves(null) });
mock<Repository<User>>({ findOneBy: resolves(null) });

// @ts-expect-error misspelt key in a result
mock<Repository<User>>({ findOneBy: resolves({ id: 1, emial: "a" }) });
mock<Repository<User>>({ findOneBy: resolves({ id: 1, email: "a" }) });

// @ts-expect-error wrong result type
mock<Redis>({ get: resolves(5) });
mock<Redis>({ get: resolves("5") });

// @ts-expect-error wrong argument type
mock<Redis>({ get: when([5], resolves("v")) });
mock<Redis>({ get: when(["5"], resolves("v")) });

// @ts-expect-error returns for resolves
mock<Repository<User>>({ count: returns(3) });
mock<Repository<User>>({ count: resolves(3) });

// @ts-expect-error deep misspelling
mock<OpenAI>({ chat: { completions: { create: resolves({ choices: [{ message: { contnet: "hi" } }] }) } } });
mock<OpenAI>({ chat: { completions: { create: resolves({ choices: [{ message: { content: "hi" } }] }) } } });

// @ts-expect-error wrong field type, Prisma
mock<PrismaClient>({ user: { findUnique: resolves({ id: "1" }) } });
mock<PrismaClient>({ user: { findUnique: resolves({ id: 1 }) } });

// @ts-expect-error misspelt where, Prisma
mock<PrismaClient>({ user: { findUnique: when([{ where: { idd: 1 } }], resolves(null)) } });
mock<PrismaClient>({ user: { findUnique: when([{ where: { id: 1 } }], resolves(null)) } });

// @ts-expect-error misspelt rows, pg
mock<Pool>({ query: resolves({ rowz: [] }) });
mock<Pool>({ query: resolves({ rows: [] }) });

// @ts-expect-error wrong literal, Stripe
mock<Stripe>({ paymentIntents: { create: resolves({ id: "pi", amount: "5" }) } });
mock<Stripe>({ paymentIntents: { create: resolves({ id: "pi", amount: 5 }) } });

// @ts-expect-error override with the wrong type
override(mock<Request>(), { method: 5 });
override(mock<Request>(), { method: "GET" });

// @ts-expect-error misspelt key in spy's result
mock<Repository<User>>({ findOneBy: spy(async () => ({ id: 1, emial: "a" })) });
mock<Repository<User>>({ findOneBy: spy(async () => ({ id: 1, email: "a" })) });

// @ts-expect-error fluent wrong result
Substitute.for<Redis>().get("k").resolves(5);
Substitute.for<Redis>().get("k").resolves("5");

// @ts-expect-error misspelt key in Arg.like
mock<Stripe>({ customers: { create: when([Arg.like({ emial: "a" })], resolves({ id: "c" })) } });
mock<Stripe>({ customers: { create: when([Arg.like({ email: "a" })], resolves({ id: "c" })) } });

// @ts-expect-error misspelt key in a plain promise, Prisma
mock<PrismaClient>({ user: { create: spy(async () => ({ id: 1, emial: "a" })) } });
mock<PrismaClient>({ user: { create: spy(async () => ({ id: 1, email: "a" })) } });

// @ts-expect-error wrong result in a case, Prisma
mock<PrismaClient>({ user: { count: when([], resolves("2")) } });
mock<PrismaClient>({ user: { count: when([], resolves(2)) } });

// @ts-expect-error wrong result of a lambda, Prisma
mock<PrismaClient>({ user: { findMany: spy(async () => [{ id: "1" }]) } });
mock<PrismaClient>({ user: { findMany: spy(async () => [{ id: 1 }]) } });

// @ts-expect-error wrong argument to a transaction's work
mock<PrismaClient>({ $transaction: spy((work) => work(5)) });
mock<PrismaClient>({ $transaction: spy((work) => work(mock())) });

type I18n = typeof import("react-i18next");

// @ts-expect-error wrong key of a translation
mock.exports<I18n>({ useTranslation: returns({ t: (key: Date) => key.toISOString() }) });
mock.exports<I18n>({ useTranslation: returns({ t: (key: string) => key }) });

// @ts-expect-error misspelt member of a hook's result
mock.exports<I18n>({ useTranslation: () => ({ i18m: { language: "en" } }) });
mock.exports<I18n>({ useTranslation: () => ({ i18n: { language: "en" } }) });

type Stores = { useCalendar: UseBoundStore<StoreApi<{ day: string; week: number }>> };

// @ts-expect-error wrong state for a selector
mock.exports<Stores>({ useCalendar: (pick) => pick(mock({ day: 1 })) });
mock.exports<Stores>({ useCalendar: (pick) => pick(mock({ day: "x" })) });

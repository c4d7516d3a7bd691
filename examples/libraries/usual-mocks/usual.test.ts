// Mocks as people write them. `testquad check` reports just the lines that end in a rule's name.
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { type NextRouter, useRouter as usePagesRouter } from "next/router";
import { useTranslation } from "react-i18next";
import type { Mock } from "vitest";
import { prisma, search, useSave, useStore, useUser } from "./app";

describe("react-i18next", () => {
  vi.mock("react-i18next", () => ({
    useTranslation: () => ({
      t: (key: string) => key,
      i18n: { changeLanguage: () => new Promise(() => {}), language: "en" },
    }),
    Trans: ({ children }: any) => children,
    withTranslation: () => (component: unknown) => component,
    initReactI18next: { type: "3rdParty", init: () => {} },
  }));
  vi.mocked(useTranslation).mockReturnValue({ t: vi.fn((key) => key), ready: true } as any);
  (useTranslation as Mock).mockReturnValue([(key: string) => key, {}, true]);
  (useTranslation as Mock).mockReturnValue({ translate: vi.fn() }); // wrong-type
});

describe("Zustand", () => {
  vi.mock("./app", async (real) => ({
    ...(await real<object>()),
    useStore: Object.assign(vi.fn(), { getState: () => ({ count: 1 }) }),
  }));
  vi.doMock("./app", async (real) => ({ ...(await real<object>()), useStore: { getState: () => ({ count: 1 }) } }));
  vi.mocked(useStore).mockImplementation((select: any) => select({ count: 1 }));
  (useStore as unknown as Mock).mockReturnValue({ count: 1 });
  (useStore as unknown as Mock).mockReturnValue(1);
  useStore.setState({ user: { id: 1 } as any });
  vi.spyOn(useStore, "getState").mockReturnValue({ total: 1 } as any); // unknown-member
});

describe("TanStack Query", () => {
  (useQuery as Mock).mockReturnValue({ data: [{ any: 1 }], isLoading: false, error: null, refetch: vi.fn() });
  (useMutation as Mock).mockReturnValue({ mutate: vi.fn(), mutateAsync: vi.fn().mockResolvedValue(1) });
  (useQueryClient as Mock).mockReturnValue({ invalidateQueries: vi.fn(), getQueryData: () => [] });
  vi.mocked(useUser).mockReturnValue({ data: undefined, isError: true, error: new Error("down") } as any);
  vi.mocked(useSave).mockReturnValue({ mutateAsync: vi.fn().mockResolvedValue({ id: 1 }), isPending: false } as any);
  vi.mocked(useUser).mockReturnValue({ data: { nmae: "Ann" }, status: "success" } as any); // unknown-member
});

describe("Next's router", () => {
  vi.mock("next/navigation", () => ({
    useRouter: () => ({ push: vi.fn(), replace: vi.fn(), prefetch: () => null }),
    useSearchParams: () => new URLSearchParams("a=1"),
    usePathname: () => "/",
    useParams: () => ({ id: "1" }),
    redirect: vi.fn(),
  }));
  (useSearchParams as Mock).mockReturnValue({ get: (key: string) => key });
  vi.mocked(usePathname).mockReturnValue("/users");
  (usePagesRouter as Mock).mockReturnValue({ query: { id: "1" }, push: vi.fn(), events: { on: vi.fn() } });
  ({ pathname: "/", push: vi.fn().mockResolvedValue(true) }) as unknown as NextRouter;
  (useRouter as Mock).mockReturnValue({ navigate: vi.fn() }); // unknown-member
});

describe("Prisma", () => {
  const db = {
    user: { findUnique: vi.fn(), findMany: vi.fn(), count: vi.fn(), groupBy: vi.fn(), deleteMany: vi.fn() },
    post: { aggregate: vi.fn(), create: vi.fn(async ({ data }) => ({ id: 1, ...data })) },
    $transaction: vi.fn((work: any): unknown => work(db)),
    $queryRaw: vi.fn(),
  };
  vi.doMock("./app", async (real) => ({ ...(await real<object>()), prisma: db }));
  db.user.findUnique.mockResolvedValue({ id: 1, posts: [{ id: 1, author: { id: 1 } }], _count: { posts: 1 } });
  db.user.findUnique.mockResolvedValue(null);
  db.user.findMany.mockResolvedValue([{ id: 1, posts: [] }]);
  db.user.count.mockResolvedValue(3);
  db.user.deleteMany.mockResolvedValue({ count: 1 });
  db.user.groupBy.mockResolvedValue([{ name: "Ann", _count: { id: 1 } }]);
  db.post.aggregate.mockResolvedValue({ _sum: { price: 1 }, _count: 3 });
  db.$queryRaw.mockResolvedValue([{ total: 1 }]);
  db.$transaction.mockResolvedValue([[], 1]);
  vi.mocked(prisma.user.findFirst).mockResolvedValue({ id: 1, posts: [] } as any);
  db.user.findMany.mockReturnValue([]); // wrong-async
  db.user.deleteMany.mockResolvedValue({ deleted: 1 }); // unknown-member
});

describe("TypeORM's builder", () => {
  const chained = {
    where: vi.fn().mockReturnThis(),
    leftJoinAndSelect: vi.fn().mockReturnThis(),
    update: vi.fn().mockReturnThis(),
    set: vi.fn().mockReturnThis(),
    insert: vi.fn().mockReturnThis(),
    values: vi.fn().mockReturnThis(),
    execute: vi.fn().mockResolvedValue({ affected: 1 }),
    getManyAndCount: vi.fn().mockResolvedValue([[{ id: 1 }], 1]),
    getRawMany: vi.fn().mockResolvedValue([{ total: "1" }]),
  };
  const byName: any = { update: vi.fn(() => byName), set: vi.fn(() => byName), getOne: vi.fn() };
  const looped = { where: vi.fn(), update: vi.fn(), set: vi.fn() };
  Object.values(looped).forEach((method) => method.mockReturnValue(looped));
  search({ createQueryBuilder: () => chained } as any);
  search({ createQueryBuilder: () => byName } as any);
  search({ createQueryBuilder: () => looped } as any);
  byName.getOne.mockResolvedValue({ nmae: "Ann" }); // unknown-member
});

describe("fetch", () => {
  global.fetch = vi.fn(() => Promise.resolve({ ok: true, json: () => Promise.resolve({ id: 1 }) })) as any;
  vi.stubGlobal("fetch", vi.fn().mockResolvedValue({ headers: new Map([["a", "b"]]), text: async () => "" }));
  vi.spyOn(globalThis, "fetch").mockResolvedValue(new Response("a"));
  (fetch as Mock).mockResolvedValue({ status: 200, headers: { get: () => "a" }, json: () => ({ id: 1 }) });
  (fetch as Mock).mockResolvedValue({ body: { getReader: () => ({ read: async () => ({ done: true }) }) } });
  (fetch as Mock).mockResolvedValue({ okay: true }); // unknown-member
});

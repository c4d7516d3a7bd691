// What a user's helper reads from the exported types. A form that is added to one of them must leave these readable.
import type { IncomingMessage } from "node:http";
import type { Request } from "express";
import { mock, type MockExports, type MockLiteral, returns } from "testquad";
import type { ObjectSubstitute, OmitProxyMethods, SubstituteOf } from "testquad/substitute";
import { exactly, type Repo, type User } from "./support";

export function literal(user: MockLiteral<User>, repo: MockLiteral<Repo>) {
  exactly<number>()(user.id ?? 1);
  exactly<string | undefined>()(user.boss?.name);
  exactly<string | undefined>()(user.tags?.[0]);
  exactly<string | undefined>()(user.greet?.(mock()));
  exactly<number | undefined>()(repo.config?.db?.port);
  repo.find satisfies Repo["find"] | undefined;
  // @ts-expect-error it may be missing
  user.name.trim();
  return mock<User>({ greet: returns("a"), ...user });
}

interface Rare {
  at: Date;
  mode: "a" | "b";
  pair: [number, string];
  named: [number, string] & { count: number };
  rows: User[] & { count: number };
  log: { (line: string): void; level: number; limits: { size: number } };
  Class: { new (): User; version: string };
  pages: AsyncIterable<User> & { total: number };
}

export function rareMembers(rare: MockLiteral<Rare>) {
  exactly<Date | undefined>()(rare.at);
  exactly<"a" | "b" | undefined>()(rare.mode);
  exactly<string | undefined>()(rare.pair?.[1]);
  exactly<string | undefined>()(rare.named?.[1]);
  rare.rows?.length satisfies number | undefined;
  exactly<number | undefined>()(rare.log?.level);
  exactly<number | undefined>()(rare.log?.limits?.size);
  exactly<string | undefined>()(rare.Class?.version);
  exactly<number | undefined>()(rare.pages?.total);
}

export function streams(message: MockLiteral<IncomingMessage>, request: MockLiteral<Request>) {
  exactly<string | undefined>()(message.url);
  exactly<string | undefined>()(message.socket?.remoteAddress);
  exactly<string | undefined>()(request.headers?.authorization);
  // @ts-expect-error no such member
  message.uri;
}

export function generic<T>(store: MockLiteral<{ get(): T }>) {
  store.get?.() satisfies T | undefined;
}

enum Role {
  Admin = "admin",
  Guest = "guest",
}
type Account = { role: Role; exit(): never };

/** A literal may hold more than the real type does. As data, it has the real type. */
export function asData(more: MockLiteral<Account>): Role {
  more.role satisfies `${Role}` | undefined;
  // @ts-expect-error it may be the enum's string
  more.role satisfies Role | undefined;
  const given = mock.data<Account>(more);
  given.exit satisfies () => never;
  return given.role ?? Role.Guest;
}

export function factory(db: MockExports<{ limit: 5; mode: "a" | "b"; owner: User; all(): User[] }>) {
  exactly<number | undefined>()(db.limit);
  exactly<"a" | "b" | undefined>()(db.mode);
  exactly<string | undefined>()(db.owner?.name);
  exactly<boolean | undefined>()(db.__esModule);
  return { all: () => [], ...db } satisfies typeof db;
}

export function substitutes(sub: SubstituteOf<Repo>, fluent: ObjectSubstitute<Repo>, plain: OmitProxyMethods<Repo>) {
  for (const repo of [sub, fluent]) repo satisfies Repo;
  sub.size satisfies number;
  sub.config.db.host satisfies string;
  sub.find(1) satisfies Promise<User | null>;
  fluent.label satisfies string | undefined;
  fluent.parse("1") satisfies number;
  exactly<number>()(plain.size);
  exactly<Repo["find"]>()(plain.find);
  // @ts-expect-error a number
  sub.size satisfies string;
}

/** The real code that the cases fake. */
export const world = `
  export enum Role { Admin = "admin", User = "user" }
  export type Id = string & { readonly brand: "id" };
  export interface Address { city: string; zip: number }
  export interface User { id: number; name: string; role: Role; state: "on" | "off"; key: Id; address?: Address; tags: string[]; born: Date }
  export interface Post { title: string; author: User; pair: [string, number] }
  export interface Select { where(text: string): this; update(): Update; getMany(): Promise<User[]> }
  export interface Update { set(values: object): this; execute(): Promise<{ affected: number }> }
  export class Repo {
    static open(path: string): Repo { return new Repo(); }
    private cache = new Map<number, User>();
    size = 0;
    async find(id: number): Promise<User | null> { return null; }
    async save(user: User): Promise<void> {}
    count(): number { return 0; }
    log(line: string): void {}
    query(): Select { throw new Error(); }
    read(path: string): Uint8Array;
    read(path: string, encoding: string): string;
    read(path: string, encoding?: string): unknown { return ""; }
    get<T>(key: string): T { throw new Error(); }
    first<T extends { id: number }>(): T { throw new Error(); }
    pick<T>(shape: T): T extends string ? User : Partial<T> { throw new Error(); }
    transaction<T>(work: (repo: Repo) => Promise<T>): Promise<T> { return work(this); }
  }
  export class Service { constructor(private readonly repo: Repo, readonly options?: { owner: User }) {} }
  export const LIMIT = 5;
  export declare function load(id: number): Promise<User>;
  export declare function title(user: User): string;
  export declare function send(to: string): void;
  export declare function send(to: User): void;
  export declare function makeUser(): User;
  export declare function useStore<T>(select: (state: { user: User }) => T): T;
`;

export const head = `import { LIMIT, load, makeUser, Repo, Role, send, Service, title, useStore, type Post, type User } from "../world";`;

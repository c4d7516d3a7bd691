export interface User {
  id: number;
  name: string;
  boss?: User;
}
export enum Level {
  Low = "low",
}
export interface Repo {
  level: Level;
  owner: User;
  users: User[];
  byName: Record<string, User>;
  find(id: number): User | undefined;
  load(): Promise<User>;
  list(): User[];
  get<T>(key: string): T;
  shelf?: { top(): { title: string; pages: number } };
}
export declare class Config {
  private secret: string;
  protected cache: string;
  port: number;
  host: string;
}
export type Shape = { kind: "dot"; x: number } | { kind: "box"; width: number; height: number };

export declare function save(user: User, other?: User): void;
export declare function send(users: string[]): number;
export declare function send(user: User): string;
export declare function pick<T extends { id: number }>(a: T, b: T): T;
export declare function log(value: unknown, more?: object): void;

// @ts-expect-error only some cases declare it
export const global = everywhere;

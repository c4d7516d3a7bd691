/** Compiles only if the two types are the same: `exactly<number>()(value)`. */
export declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

export interface User {
  readonly id: number;
  name: string;
  boss: User | null;
  tags: string[];
  greet(other: User, loudly?: boolean): string;
}

export interface Repo {
  size: number;
  config: { db: { host: string; port: number; ping(): Promise<boolean>; close(): void }; note: string | null };
  label?: string;
  find(id: number): Promise<User | null>;
  filter(predicate: (user: User) => boolean): User[];
  save(user: User): void;
  saveAll(users: Iterable<User>): void;
  log(level: "info" | "warn", ...parts: unknown[]): void;
  since(at: Date, limit: number, offset: number): User[];
  parse(text: string): number;
  parse(bytes: Uint8Array, offset: number): string;
  get<T>(key: string): T;
  fail(): never;
  nothing(): undefined;
  onChange?(user: User): void;
  onError: ((error: Error) => void) | null;
}

export declare class Vault {
  private secret: string;
  #key: number;
  protected constructor();
  static open(name: string): Vault;
  read(): string;
}

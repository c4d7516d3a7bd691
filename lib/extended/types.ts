export interface GlobalConfig {
  ignoreProps?: (string | number | symbol)[];
}

export interface Configuration {
  DEFAULT_CONFIG: GlobalConfig;
  configure: (config: GlobalConfig) => void;
  resetConfig: () => void;
}

export type MatcherFn<T> = (actualValue: T) => boolean;

// The parameter only says what it is for: any matcher fits anywhere.
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export interface MatcherLike<T> {
  asymmetricMatch(other: unknown): boolean;
  toString(): string;
  getExpectedType?(): string;
  toAsymmetricMatcher?(): string;
}

export type MatchersOrLiterals<Args extends unknown[]> = { [K in keyof Args]: Args[K] | MatcherLike<Args[K]> };

type Kept = string | number | boolean | bigint | symbol | undefined | null | Function | Date | RegExp;
type Container = ReadonlyMap<any, any> | ReadonlySet<any> | WeakMap<any, any> | WeakSet<any> | Promise<any>;

/** What the originals take as a mock's members. */
export type DeepPartial<T> = T extends Kept
  ? T
  : T extends Container
    ? PartialContents<T>
    : T extends {}
      ? { [K in keyof T]?: DeepPartial<T[K]> }
      : unknown extends T
        ? unknown
        : Partial<T>;

type PartialContents<T> =
  T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<DeepPartial<Key>, DeepPartial<Value>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<DeepPartial<Item>>
      : T extends Promise<infer Value>
        ? Promise<DeepPartial<Value>>
        : T extends WeakMap<any, infer Value>
          ? WeakMap<any, DeepPartial<Value>>
          : WeakSet<any>;

// For TypeScript 5.0 to 5.3, these take the place of the declarations of the same names.

export type NoInfer<T> = [T][T extends any ? 0 : never];

/** Where a function has fewer overloads than were asked for, 5.0 leaves the rest unknown. Each gets the next one. */
export type Overloads<F> = Filled<LastTwenty<F>>;
export type Filled<Signatures, Done extends unknown[] = []> = Signatures extends [...infer Earlier, infer Last]
  ? Filled<Earlier, [Done extends [] ? Last : true extends IsBlank<Last> ? Done[0] : Last, ...Done]>
  : Extract<Done, Signature<any, any>[]>;

/** Tests that wait for a user's type parameter would nest twenty deep in `Filled`, which is too deep for 5.3. */
export type IsBlank<S> = Decided<S, Signature<unknown[], unknown> extends S ? Answer<true> : never>;

export type ResultOf<F> =
  OriginalOf<F> extends infer Original
    ? Original extends AnyFunction
      ? Overloads<Original>[number]["result"]
      : Original extends abstract new (...args: any) => infer Instance
        ? Instance
        : never
    : never;

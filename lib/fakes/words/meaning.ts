// What a library's functions and methods mean. The rest of the checker knows none of their names.

/** What a stub does with the arguments that it was given. */
export type Behaviour = "implementation" | "returns" | "resolves" | "rejects" | "returnsThis" | "nothing";

export type Meaning =
  /** It makes a stub, from the arguments after the first `skip`. */
  | { readonly kind: "stub"; readonly behaviour: Behaviour; readonly skip?: number }
  /** It gives its first argument, which stands for its type argument. One that `infers` takes that from its place. */
  | { readonly kind: "typed"; readonly infers?: boolean }
  /** Its second argument stands for the first, or for an instance of that. */
  | { readonly kind: "partOf" | "partOfInstance" }
  /** It gives its first argument, with the members of the others. */
  | { readonly kind: "assign" }
  /** It takes a class, the members of an instance and the statics. */
  | { readonly kind: "class" }
  /** It takes a module's exports, after the real module if there is one. */
  | { readonly kind: "exports" }
  /** It names a member by its first two arguments. A third is a fake for it, or else says which accessor. */
  | { readonly kind: "member"; readonly takesAccessor?: boolean }
  /** It takes the name of a global, and a fake for it. */
  | { readonly kind: "global" }
  /** It gives what its callback does. */
  | { readonly kind: "callback" }
  /** It mocks the module at a path. With `mayBeDefault`, a factory's result may be the default export itself. */
  | { readonly kind: "mockModule"; readonly mayBeDefault: boolean }
  /** It gives the module at a path: the real one, or else whatever the test has put in its place. */
  | { readonly kind: "module"; readonly isReal: boolean; readonly isAsync: boolean }
  /** It gives a promise, a rejected one or an observable of its arguments. */
  | { readonly kind: "promise" | "rejection" | "observable" };

export interface Library {
  /** The modules that it is imported from. "" stands for the globals. */
  readonly modules: readonly string[];
  /** By the path from an export, such as `jest.fn`. */
  readonly functions: Readonly<Record<string, Meaning>>;
  /** The methods of its stubs. */
  readonly methods?: Readonly<Record<string, Behaviour>>;
  /** The generic types that stand for their first argument, such as `Mocked<T>`. */
  readonly wrappers?: readonly string[];
}

/** These functions as members of each of `owners`. */
export function membersOf(owners: string[], functions: Library["functions"]): Library["functions"] {
  const entries = Object.entries(functions);
  return Object.fromEntries(owners.flatMap((owner) => entries.map(([name, meaning]) => [`${owner}.${name}`, meaning])));
}

// What a library's functions and methods mean. The rest of the checker knows none of their names.

/** What a stub does with the arguments that it was given. */
export type StubBehaviour = "implementation" | "returns" | "resolves" | "rejects" | "returnsThis" | "nothing";

export interface ModuleMockTraits {
  /** Whether what the test gives may be the default export itself. */
  readonly mayBeDefault: boolean;
  /** Whether the exports that it leaves out may stay as they are. */
  readonly mayKeepOthers?: boolean | undefined;
}

export type CallMeaning =
  /** It makes a stub, from the arguments after the first `skip`. */
  | { readonly kind: "stub"; readonly behaviour: StubBehaviour; readonly skip?: number }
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
  /**
   * It names a member by its first two arguments. With none it makes a stub, and with one it gives that.
   * The third is a fake for the member, or for its getter, or says which accessor is spied on. A "property" is
   * spied on by its getter if that says nothing. A "method" may have options there or after it, which may name an accessor.
   */
  | { readonly kind: "member"; readonly thirdArgument: "fake" | "method" | "getter" | "accessor" | "property" }
  /** It makes an object of stubs, from their names or their results, and then its properties. A name may come first. */
  | { readonly kind: "stubs" }
  /** It stubs each method of a class. Its second argument has their results, or stubs for them. */
  | { readonly kind: "stubbedInstance" }
  /** It gives an object with the library's own functions, as a sandbox is. */
  | { readonly kind: "library" }
  /** It takes the name of a global, and a fake for it. */
  | { readonly kind: "global" }
  /** It gives what its callback does. */
  | { readonly kind: "callback" }
  /** It mocks the module at a path, by a factory, or by the option that `exportsIn` names. */
  | ({ readonly kind: "mockModule"; readonly exportsIn?: readonly string[] } & ModuleMockTraits)
  /** It gives the module at a path: the real one, or else whatever the test has put in its place. */
  | { readonly kind: "module"; readonly isReal: boolean; readonly isAsync: boolean }
  /** It gives a promise, a rejected one or an observable of its arguments. */
  | { readonly kind: "promise" | "rejection" | "observable" };

export interface Library {
  /** The modules that it is imported from. "" stands for the globals. */
  readonly modules: readonly string[];
  /** By the path from an export, such as `jest.fn`. `(context)` is the first parameter of a test. */
  readonly functions: Readonly<Record<string, CallMeaning>>;
  /** The methods of its stubs, by their path from the stub, such as `and.returnValue`. */
  readonly methods?: Readonly<Record<string, StubBehaviour>>;
  /** Whether other objects have methods of those names, so that they count only on a function. */
  readonly hasAmbiguousMethodNames?: boolean;
  /** The methods that give a stubbed property its value, or its getter. */
  readonly setters?: Readonly<Record<string, "fake" | "getter">>;
  /** The types of its stubs. Their argument stands for the real function if it is a function's type. */
  readonly stubTypes?: readonly string[];
  /** The types by which a helper is given the library, each with the path that it stands for. */
  readonly parameterTypes?: Readonly<Record<string, readonly string[]>>;
  /** A member that each of those types has. */
  readonly stubMarkerMember?: string;
  /** Finds it in the text of a file, which is then a helper of tests. */
  readonly usage?: RegExp;
  /** The generic types that stand for their first argument, such as `Mocked<T>`. */
  readonly wrappers?: readonly string[];
}

/** These methods, which all do the same. */
export function withBehaviour(behaviour: StubBehaviour, names: string[]): Record<string, StubBehaviour> {
  return Object.fromEntries(names.map((name) => [name, behaviour]));
}

/** These functions as members of each of `owners`. */
export function membersOf(owners: string[], functions: Library["functions"]): Library["functions"] {
  const entries = Object.entries(functions);
  return Object.fromEntries(owners.flatMap((owner) => entries.map(([name, meaning]) => [`${owner}.${name}`, meaning])));
}

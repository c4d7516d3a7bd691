// The format in which each library's functions and methods are described. Their names appear only in this folder.

/** What a stub does with the arguments that it was given. */
export type StubBehaviour = "implementation" | "returns" | "resolves" | "rejects" | "returnsThis" | "nothing";

export interface ModuleMockTraits {
  /** Whether the fake may stand for the default export itself, rather than for the whole module. */
  readonly mayBeDefault: boolean;
  /** Whether the exports that the fake leaves out may keep their real values. */
  readonly mayKeepOthers?: boolean | undefined;
}

export type CallMeaning =
  /** Creates a stub from its arguments, ignoring the first `skip` of them. */
  | { readonly kind: "stub"; readonly behaviour: StubBehaviour; readonly skip?: number }
  /** Returns its first argument, which fakes its type argument. With `infers`, the type may come from the context. */
  | { readonly kind: "typed"; readonly infers?: boolean }
  /** Its second argument is a partial fake of the first, or of an instance of the first. */
  | { readonly kind: "partOf" | "partOfInstance" }
  /** Returns its first argument, with the members of the others added. */
  | { readonly kind: "assign" }
  /** Takes a class, a fake of its instance and a fake of its statics. */
  | { readonly kind: "class" }
  /** Takes a fake of a module's exports, optionally preceded by the real module. */
  | { readonly kind: "exports" }
  /**
   * Takes an object and a member's name, like `spyOn`. With no arguments it creates a stub, and with one it returns
   * that argument. `thirdArgument` says what comes next: a fake of the member ("fake"), a fake of its getter
   * ("getter"), or the accessor to spy on ("accessor"). "property" is like "accessor", but defaults to the getter.
   * "method" is like "fake", but options may come there or next, and may name an accessor.
   */
  | { readonly kind: "member"; readonly thirdArgument: "fake" | "method" | "getter" | "accessor" | "property" }
  /** Creates an object of stubs. Takes an optional name, the stubs' names or results, and then the properties. */
  | { readonly kind: "stubs" }
  /** Stubs every method of a class. Its second argument holds their results, or stubs for them. */
  | { readonly kind: "stubbedInstance" }
  /** Returns an object that has the library's own functions, such as a sandbox. */
  | { readonly kind: "library" }
  /** Takes the name of a global and a fake for it. */
  | { readonly kind: "global" }
  /** Returns its callback's result. */
  | { readonly kind: "callback" }
  /** Mocks the module at a path, with a factory or with the option that `exportsIn` names. */
  | ({ readonly kind: "mockModule"; readonly exportsIn?: readonly string[] } & ModuleMockTraits)
  /** Returns the module at a path: the real one if `isReal`, or else whatever the test has put in its place. */
  | { readonly kind: "module"; readonly isReal: boolean; readonly isAsync: boolean }
  /** Returns a promise of its arguments, a rejected promise, or an observable of its arguments. */
  | { readonly kind: "promise" | "rejection" | "observable" };

export interface Library {
  /** The modules that it is imported from. "" stands for the globals. */
  readonly modules: readonly string[];
  /**
   * Its functions, keyed by their path from an export, such as `jest.fn`. `(context)` means a test's first parameter.
   */
  readonly functions: Readonly<Record<string, CallMeaning>>;
  /** The methods of its stubs, by their path from the stub, such as `and.returnValue`. */
  readonly methods?: Readonly<Record<string, StubBehaviour>>;
  /** Whether other objects have methods with the same names. If so, they count only when called on a function. */
  readonly hasAmbiguousMethodNames?: boolean;
  /** The methods that set a stubbed property's value or getter. */
  readonly setters?: Readonly<Record<string, "fake" | "getter">>;
  /** The names of its stub types. A type argument that is a function type is taken as the real function's type. */
  readonly stubTypes?: readonly string[];
  /** The types of parameters through which a helper receives the library, each with its path in `functions`. */
  readonly parameterTypes?: Readonly<Record<string, readonly string[]>>;
  /** A member that all of the library's stub types have. */
  readonly stubMarkerMember?: string;
  /** Matches the text of a file that uses the library. Such a file counts as a test helper. */
  readonly usage?: RegExp;
  /** The generic types that stand for their first argument, such as `Mocked<T>`. */
  readonly wrappers?: readonly string[];
}

/** Maps each of these method names to the same behaviour. */
export function withBehaviour(behaviour: StubBehaviour, names: string[]): Record<string, StubBehaviour> {
  return Object.fromEntries(names.map((name) => [name, behaviour]));
}

/** Prefixes each function's path with each of `owners`. */
export function membersOf(owners: string[], functions: Library["functions"]): Library["functions"] {
  const entries = Object.entries(functions);
  return Object.fromEntries(owners.flatMap((owner) => entries.map(([name, meaning]) => [`${owner}.${name}`, meaning])));
}

import { join } from "node:path";
import { diagnosticsOf, serviceFor } from "./compiler";

// The rest are in cases/reading.ts, which must also compile with exactOptionalPropertyTypes. These do not.
it("a helper can call a generic method, an overloaded one or a type guard of a MockLiteral", () => {
  const path = join(__dirname, "cases/calling.ts");
  const code = `import type { MockLiteral } from "testquad"; import { exactly, type Repo, type User } from "./support";
    interface Checks<T> { is(value: unknown): value is T; check(value: string): string; check(value: unknown): never }
    export function helper<T>(repo: MockLiteral<Repo>, checks: MockLiteral<Checks<T>>, value: unknown) {
      exactly<number | undefined>()(repo.parse?.("1"));
      exactly<User | undefined>()(repo.get?.<User>("a"));
      exactly<string | undefined>()(checks.check?.("a"));
      if (checks.is?.(value)) value satisfies T;
    }`;
  expect(diagnosticsOf(serviceFor([], { [path]: code }), path)).toStrictEqual([]);
});

import assert from "node:assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const CONFIG = `
  import testquad from "testquad/eslint";
  import ts from "typescript-eslint";
  import jest from "eslint-plugin-jest";
  import vitest from "@vitest/eslint-plugin";
  const fluent = ["error", { assertFunctionNames: ["expect", "**.received", "**.didNotReceive", "Substitute.inOrder"] }];
  export default [
    { files: ["*.ts"], plugins: { jest, vitest }, rules: { "jest/expect-expect": fluent, "vitest/expect-expect": fluent } },
    ts.configs.base,
    { files: ["*.ts"], languageOptions: { parserOptions: { projectService: true } }, rules: { "@typescript-eslint/unbound-method": "error" } },
    { ...testquad.configs.recommended, files: ["*.ts"] },
  ];`;

/** One fault for each rule, in the order of their names, and then what is right. */
const SOURCE = `
  import { Arg, callsOf, mock, returns, throws } from "testquad";
  import { Substitute } from "testquad/substitute";
  interface Repo { load(): Promise<number>; count(): number }
  const sub = Substitute.for<Repo>();
  sub.didNotReceive();
  const repo = mock<Repo>({ count: returns(Arg.any()) });
  Substitute.inOrder(() => { sub.count(); new Date().getTime(); });
  mock<Repo>({ load: throws(new Error()) });
  setTimeout(repo.count);
  callsOf(repo.count);
  it("a", () => { sub.received(1).count(); });
  it("b", () => { sub.didNotReceive().count(); });
  it("c", () => Substitute.inOrder(() => sub.count()));`;

const CASTS = {
  "one.spec.ts": `import type { User } from "./user.js";\nexport const users = [{ id: 1 } as unknown as User, {} as User];\n`,
  "two.spec.ts": `import type { User } from "./user.js";\nexport const user = { nmae: "a" } as any as User;\n`,
  "user.ts": "export interface User { id: number; name: string }",
};

/** The manual's own config, as it stands there. */
const [, FROM_MANUAL] = /```ts\n(.*?)```/s.exec(readFileSync(join(import.meta.dirname, "../../docs/lint.md"), "utf8"));

function checkFix(project) {
  project.write({ ...CASTS, "strict.config.mjs": FROM_MANUAL });
  const args = ["node_modules/eslint/bin/eslint.js", "-c", "strict.config.mjs", "--fix", "one.spec.ts", "two.spec.ts"];
  const { output } = project.run(process.execPath, args);
  assert(/`nmae` is not a member of `User`[^]* 1 problem /.test(output), output);
  assert.deepStrictEqual(
    [project.read("one.spec.ts").split("\n").slice(1, 3), project.read("two.spec.ts")],
    [
      ['import { mock } from "testquad";', "export const users = [mock.data<User>({ id: 1 }), mock.data<User>({})];"],
      CASTS["two.spec.ts"],
    ],
  );
}

export const linters = [9, 10].map((major) => [
  `testquad/eslint on ESLint ${major}`,
  [`eslint@${major}`, "typescript-eslint@8", "typescript@6.0", "eslint-plugin-jest", "@vitest/eslint-plugin"],
  (project) => {
    project.write({
      "eslint.config.mjs": CONFIG,
      "tsconfig.json": { compilerOptions: { strict: true, module: "node16" } },
      "a.ts": SOURCE,
    });
    const { output } = project.run(process.execPath, ["node_modules/eslint/bin/eslint.js", "a.ts"]);
    checkFix(project);
    const rules = [
      "complete-check",
      "no-misplaced-matcher",
      "no-real-call-in-order",
      "prefer-rejects",
      "unbound-method",
    ];
    assert.deepStrictEqual(
      output.match(/\S+\/[a-z-]+$/gm),
      rules.map((name) => `testquad/${name}`),
      output,
    );
  },
]);

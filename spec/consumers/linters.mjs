import assert from "node:assert";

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
  "one.ts": `import type { User } from "./user.js";\nexport const users = [{ id: 1 } as unknown as User, {} as User];\n`,
  "two.ts": `import type { User } from "./user.js";\nexport const user = { nmae: "a" } as any as User;\n`,
  "user.ts": "export interface User { id: number; name: string }",
};

function checkFix(project) {
  project.write({ ...CASTS, "strict.config.mjs": CONFIG.replace("configs.recommended", "configs.strict") });
  const args = ["node_modules/eslint/bin/eslint.js", "-c", "strict.config.mjs", "--fix", ...Object.keys(CASTS)];
  const { output } = project.run(process.execPath, args);
  assert(/`nmae` is not a member of `User`[^]* 1 problem /.test(output), output);
  assert.deepStrictEqual(
    [project.read("one.ts").split("\n").slice(1, 3), project.read("two.ts")],
    [
      ['import { mock } from "testquad";', "export const users = [mock<User>({ id: 1 }), mock<User>({})];"],
      CASTS["two.ts"],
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

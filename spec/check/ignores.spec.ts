import { cases, project, run } from "./project";
import { head, world } from "./world";

describe("an ignore comment", () =>
  cases(
    { world, head },
    {
      "hides the findings on the next line, and no others": `
      // testquad-ignore
      ({ nmae: "a", id: "1" }) as User;
      ({ nmae: "a" }) as User; // unknown-member
      ({
        // testquad-ignore: an old row, which the migration has to read
        nmae: "a",
        id: "1", // wrong-type
      }) as User;`,
      "may be a block, or have blank lines and comments after it": `
      /* testquad-ignore -- a reason
         on two lines */
      ({ nmae: "a" }) as User;
      //testquad-ignore

      // eslint-disable-next-line
      ({ nmae: "a" }) as User;`,
      "may be the compiler's, which is never unused": `
      // @ts-expect-error on purpose
      ({ nmae: "a" }) as User;
      /** @ts-ignore */
      ({ nmae: "a" }) as User;
      // @ts-ignore
      ({ name: "a" }) as User;`,
      "is reported if it hides nothing": `
      // testquad-ignore // unused-ignore
      ({ name: "a" }) as User;
      // testquad-ignore // unused-ignore`,
      "is reported if it is on the line of a finding, and then hides none": `
      ({ nmae: "a" }) as User; // testquad-ignore // unknown-member unused-ignore
      ({ nmae: "a" }) as User; // unknown-member`,
      "is in use if it hides what only --strict shows": `
      // testquad-ignore
      ({ name: null }) as User;`,
      "is none inside a string, a template, a pattern or an element": {
        "a.test.tsx": `${head} const text = "// testquad-ignore";
        ({ nmae: "a" }) as User; // unknown-member
        const more = [\`\${text} /* testquad-ignore */\`, /[// testquad-ignore]/, <p>// testquad-ignore</p>];
        ({ nmae: "a" }) as User; // unknown-member
        <p>
          {/* testquad-ignore */}
          {title({ nmae: "a" } as any)}
        </p>;`,
      },
    },
  ));

describe("one in a helper", () => {
  const files = {
    "world.ts": world,
    "fixtures.ts": `// testquad-ignore\nexport const ann = { nmae: "a" };`,
    "a.test.ts": `import { ann } from "./fixtures"; import type { User } from "./world"; ann as User;`,
    "b.test.ts": `import "./fixtures";`,
  };
  const rulesIn = (all, ...args) =>
    JSON.parse(run(project(all), "--json", ...args).stdout).findings.map(({ rule }) => rule);

  it("is not unused because the test that needs it was left out", () => {
    expect(rulesIn(files, "b.test.ts")).toStrictEqual([]);
    expect(rulesIn({ ...files, "a.test.ts": null })).toStrictEqual(["unused-ignore"]);
  });

  it("is not unused because its rule is skipped", () => {
    expect(rulesIn(files, "--skip", "unknown-member")).toStrictEqual([]);
  });

  it("is not unused because another project has no need of it", () => {
    const other = { "e2e/tsconfig.json": {}, "e2e/c.test.ts": `import "../fixtures";` };
    expect(rulesIn({ ...files, ...other })).toStrictEqual([]);
  });
});

// Writes types, and literals for them. One that compiles in `mock<T>(…)` gets no finding, and with one fault gets one.
import fc from "fast-check";
import { project } from "../convert/project";
import { reportOn } from "./project";

/** `SEED=2 RUNS=2000 npx vitest run spec/check/random` digs deeper. */
const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 200);

const WORLD = `export enum Role { Admin = "admin", Guest = "guest" }
export enum Level { Low, High }
export type Id = string & { readonly brand: "Id" };
export type Cents = number & { readonly brand: "Cents" };`;
const HEAD = `import { cases, mock, rejects, resolves, returns, spy, throws, when } from "testquad";
import { type Cents, type Id, Level, Role } from "./world";
import type * as real from "./world";`;

const pick = fc.constantFrom;

// A sample is a `type`, a `right` literal for it, and a `wrong` one, which differs in one place and breaks one `rule`.
const within = (sample, type, wrap) => ({ ...sample, type, right: wrap(sample.right), wrong: wrap(sample.wrong) });

const leaf = fc.oneof(
  ...[
    ["string", ['"a"', "`a${1}`", "Role.Admin"], ["1", "true", "[]"]],
    ["number", ["1", "-1.5", "Level.High"], ['"1"', "false", "{}"]],
    ["boolean", ["true", "false"], ['"true"', "0"]],
    ["bigint", ["1n"], ["1"]],
    ["Date", ["new Date(0)"], ['"2020"', "0"]],
    ['"on" | "off"', ['"on"', '"off" as const'], ['"paused"', "1"]],
    ["string | number", ['"a"', "1"], ["true"]],
    ["number | null", ["1", "null"], ['"1"']],
    ["Role", ["Role.Admin", "Role.Guest"], ['"owner"', "1"]],
    ["Level", ["Level.Low", "1"], ['"Low"']],
    ["Id", ['"a" as Id', '"a"'], ["1"]],
    ["Cents", ["1 as Cents", "1"], ['"1"']],
  ].map(([type, right, wrong]) =>
    fc.record({ type: pick(type), right: pick(...right), wrong: pick(...wrong), rule: pick("wrong-type") }),
  ),
);

/** `$` is the result. */
const GIVING = ["returns($)", "() => ($)", "spy(() => ($))", "cases(when([1], returns($)), throws(new Error()))"];
const PROMISING = [
  "resolves($)",
  "async () => ($)",
  "() => Promise.resolve($)",
  "cases(when([1], rejects(new Error())), resolves($))",
];
/** Each of these gives one result, and so has one fault at most. */
const [PLAIN, PROMISED] = [GIVING.slice(0, 3), PROMISING.slice(0, 3)];
const fill = (form) => (text) => form.replace("$", () => text);

const { object } = fc.letrec((tie) => {
  const depth = { maxDepth: 3, depthIdentifier: "type" };
  const data = tie("data");
  /** The fault is in the result or, less often, in whether it is promised. */
  const method = (signature, forms, otherForms) =>
    fc.oneof(
      {
        weight: 4,
        arbitrary: fc
          .tuple(data, pick(...forms))
          .map(([result, form]) => within(result, fill(signature)(result.type), fill(form))),
      },
      fc.tuple(leaf, pick(...forms), pick(...otherForms)).map(([{ type, right }, form, other]) => ({
        type: fill(signature)(type),
        right: fill(form)(right),
        wrong: fill(other)(right),
        rule: "wrong-async",
      })),
    );
  const member = fc.record({
    sample: fc.oneof(data, tie("callable")),
    modifier: pick("$", "$", "$?", "readonly $"),
    isGiven: fc.boolean(),
  });

  return {
    data: fc.oneof(
      depth,
      { weight: 3, arbitrary: leaf },
      { weight: 3, arbitrary: tie("object") },
      fc
        .tuple(data, pick("($)[]", "readonly ($)[]"))
        .map(([item, form]) => within(item, fill(form)(item.type), (text) => `[${item.right}, ${text}]`)),
      fc
        .tuple(leaf, data)
        .map(([first, last]) => within(last, `[${first.type}, ${last.type}]`, (text) => `[${first.right}, ${text}]`)),
      data.map((value) => within(value, `Record<string, ${value.type}>`, fill("{ key: $ }"))),
      fc
        .tuple(tie("object"), pick("$ | null", "$ | undefined", "string | $", "$ | { other: 1 }", "$ & { more: 1 }"))
        .map(([sample, form]) => ({ ...sample, type: fill(form)(sample.type) })),
      fc.tuple(data, leaf).map(([value, other]) => {
        const type = `{ kind: "a"; value: ${value.type} } | { kind: "b"; reason: ${other.type} }`;
        return within(value, type, fill('{ kind: "a", value: $ }'));
      }),
    ),
    callable: fc.oneof(
      method("(n: number) => $", GIVING, PROMISED),
      method("(n: number) => Promise<$>", PROMISING, PLAIN),
      method("{ (text: string): symbol; (n: number): $ }", GIVING, PROMISED),
      method("{ (n: number): Promise<$>; (text: string): Promise<symbol> }", PROMISING, PLAIN),
    ),
    // The fault is in the first member, or is one member more.
    object: fc
      .tuple(fc.array(member, { minLength: 1, maxLength: 3 }), fc.nat(3), pick("$", "$", "$", "mock($)"))
      .map(([members, fault, form]) => {
        const declared = members.map(({ sample, modifier }, n) => `${fill(modifier)(`m${n}`)}: ${sample.type}`);
        const others = members.flatMap(({ sample, isGiven }, n) => (n && isGiven ? `m${n}: ${sample.right}` : []));
        const literal = (...first) => fill(form)(`{ ${[...first, ...others].join(", ")} }`);
        const { right, wrong, rule } = members[0].sample;
        return {
          type: `{ ${declared.join("; ")} }`,
          right: literal(`m0: ${right}`),
          wrong: fault ? literal(`m0: ${wrong}`) : literal(`m0: ${right}`, "gone: 1"),
          rule: fault ? rule : "unknown-member",
        };
      }),
  };
});

it("a literal that compiles gets no finding, and gets one for one wrong member", async () => {
  const samples = fc
    .sample(object, { seed: SEED, numRuns: RUNS, unbiased: true })
    .map((sample, index) => ({ ...sample, index, line: HEAD.split("\n").length + index + 1 }));
  const suite = (side) => [HEAD, ...samples.map((each) => `mock<real.T${each.index}>(${each[side]});`)].join("\n");
  const { at, spawn } = project({
    "world.ts": [WORLD, ...samples.map(({ index, type }) => `export type T${index} = ${type};`)].join("\n"),
    "right.test.ts": suite("right"),
    "wrong.test.ts": suite("wrong"),
    "right.json": { extends: "./tsconfig.json", files: ["right.test.ts"] },
  });

  const { stdout } = spawn(process.execPath, ["node_modules/typescript/bin/tsc", "--project", "right.json"]);
  const refused = [...stdout.matchAll(/^right\.test\.ts\((\d+),/gm)].map(([, line]) => Number(line));
  // Any other error would leave the literals unchecked.
  expect(stdout.match(/^(?!right\.test\.ts\()\S.*/gm)).toBeNull();
  expect(refused.filter((line) => line < samples[0].line)).toStrictEqual([]);
  const compiled = samples.filter(({ line }) => !refused.includes(line));

  const { findings, skipped } = await reportOn(at("."));
  expect(skipped).toStrictEqual([]);
  const faults = (side, expectedOf) =>
    compiled.flatMap((sample) => {
      const found = findings.filter(({ file, line }) => file === `${side}.test.ts` && line === sample.line);
      const [rules, expected] = [found.map(({ rule }) => rule).join(), expectedOf(sample)];
      return rules === expected ? [] : `mock<${sample.type}>(${sample[side]}) gets [${rules}], not [${expected}]`;
    });
  expect([...faults("right", () => ""), ...faults("wrong", ({ rule }) => rule)]).toStrictEqual([]);

  // So that the comparison means something.
  expect(compiled.length).toBeGreaterThan(RUNS / 2);
  for (const rule of ["unknown-member", "wrong-type", "wrong-async"])
    expect(compiled.filter((each) => each.rule === rule).length).toBeGreaterThan(RUNS / 50);
}, 240_000);

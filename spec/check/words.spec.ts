// Each library's table says what the real package does.
import { createRequire } from "node:module";
import { join } from "node:path";
import realSinon from "sinon";
import ts from "typescript";
import { bun } from "../../lib/fakes/libraries/bun";
import { jasmine } from "../../lib/fakes/libraries/jasmine";
import { nodeTest } from "../../lib/fakes/libraries/node-test";
import { sinon } from "../../lib/fakes/libraries/sinon";
import { ROOT } from "./project";

const require = createRequire(__filename);
const at = (owner, path) => path.split(".").reduce((each, name) => each?.[name], owner);
const realJasmine = require("jasmine-core");
const { mock } = require("node:test");

describe.each([
  ["Jasmine", jasmine, realJasmine, () => realJasmine.jasmine.createSpy()],
  ["sinon", sinon, realSinon, () => realSinon.stub()],
  ["node:test", nodeTest, { mock, "(context)": { mock } }, () => mock.fn()],
])("%s", (_, { functions, methods }, real, makeStub) => {
  it("has each function", () => {
    // Node has these from version 22 on.
    const paths = Object.keys(functions).filter((path) => !/mock\.(module|property)$/.test(path));
    expect(paths.filter((path) => typeof at(real, path) !== "function")).toStrictEqual([]);
  });

  it.each(Object.entries(methods))("has %s, which is %s", async (path, behaviour) => {
    const owner = { stub: makeStub() };
    expect(at(owner.stub, path)).toBeTypeOf("function");
    if (behaviour === "nothing") return;
    const [value, name] = [new Error("given"), path.split(".").at(-1)];
    at(owner, `stub.${path}`.slice(0, -name.length - 1))[name](behaviour === "implementation" ? () => value : value);
    const result = owner.stub();
    if (behaviour === "resolves") await expect(result).resolves.toBe(value);
    else if (behaviour === "rejects") await expect(result).rejects.toBe(value);
    else expect(result).toBe(behaviour === "returnsThis" ? owner : value);
  });
});

it("bun:test declares each function", () => {
  const program = ts.createProgram([join(ROOT, "node_modules/bun-types/test.d.ts")], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getAmbientModules().find(({ name }) => name === '"bun:test"');
  const symbolAt = (path) =>
    path.split(".").reduce((each, name) => each && checker.getTypeOfSymbol(each).getProperty(name), module);
  expect(Object.keys(bun.functions).filter((path) => !symbolAt(path))).toStrictEqual([]);
});

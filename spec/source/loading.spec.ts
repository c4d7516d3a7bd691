import { readFileSync } from "node:fs";
import { join } from "node:path";

it.each([
  ["fluent entry", "substitute/node", "testquad/substitute"],
  ["-mock-extended entries", "extended/mode", "testquad/jest-mock-extended"],
])("the root entry loads nothing of the %s", (_, file, entry) => {
  jest.resetModules();
  const loaded = jest.fn(() => {
    throw new Error("It was loaded.");
  });
  jest.doMock(`../../lib/${file}`, loaded);
  jest.requireActual("testquad");
  expect(loaded).not.toHaveBeenCalled();
  expect(() => jest.requireActual(entry)).toThrow("It was loaded.");
});

it.each(["engine.cjs", "engine.mjs"])("%s is all ASCII, which Node reads sooner", (file) => {
  expect(readFileSync(join(__dirname, "../../dist", file), "utf8").match(/.*[^\p{ASCII}].*/gu)).toBeNull();
});

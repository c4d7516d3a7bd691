// Loads the specs of the lint rules, and the rules themselves, anew. Packages such as TypeScript stay loaded.
import { expect } from "vitest";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import ts from "typescript";

const FOLDER = "spec/eslint";
const compiled = new Map();
const cleanUps = [];
let compiler;

function compile(filename) {
  const compilerOptions = { module: "commonjs", target: "es2022", esModuleInterop: true };
  const { outputText } = ts.transpileModule(readFileSync(filename, "utf8"), { compilerOptions });
  return compileFunction(outputText, ["exports", "require", "__dirname"], { filename });
}

function load(file, loaded) {
  if (loaded.has(file)) return loaded.get(file);
  if (!compiled.has(file)) compiled.set(file, compile(file));
  const require = (name) => {
    if (name === "testquad/eslint") return load(resolve("lib/eslint/index.ts"), loaded);
    if (name === "../types/compiler") return (compiler ??= loadCompiler());
    if (!name.startsWith(".") || name.endsWith(".json")) return createRequire(file)(name);
    const path = resolve(dirname(file), name);
    return load([`${path}.ts`, join(path, "index.ts")].find(existsSync), loaded);
  };
  require.cache = createRequire(file).cache;
  loaded.set(file, {});
  compiled.get(file)(loaded.get(file), require, dirname(file));
  return loaded.get(file);
}

/** The specs' compiler, with a cache of its programs. To make them again for each mutant would take seconds. */
function loadCompiler() {
  const { serviceFor, ...others } = load(resolve("spec/types/compiler.ts"), new Map());
  const services = new Map();
  function cachedServiceFor(...args) {
    const key = JSON.stringify(args);
    if (!services.has(key)) services.set(key, serviceFor(...args));
    return services.get(key);
  }
  return { ...others, serviceFor: cachedServiceFor };
}

/** The part of Vitest's globals that these specs use. Each test is handed to `add`. */
function globalsFor(add) {
  const titles = [];
  const it = (title, body) => add([...titles, title].join(" "), body);
  it.each = (rows) => (title, body) =>
    rows.forEach((row) => it(`${title} ${JSON.stringify(row)}`, () => body(...[row].flat())));
  function describe(title, body) {
    titles.push(title);
    body();
    titles.pop();
  }
  return { describe, it, expect, afterAll: (hook) => cleanUps.push(hook) };
}

/** Each test by its id. */
export function loadTests() {
  for (const hook of cleanUps.splice(0)) hook();
  const [tests, loaded] = [new Map(), new Map()];
  for (const spec of readdirSync(FOLDER).filter((name) => name.endsWith(".spec.ts"))) {
    const fileName = resolve(FOLDER, spec);
    const add = (name, body) => {
      const id = `${spec} ${name}`;
      if (tests.has(id)) throw new Error(`Two tests are called: ${id}`);
      tests.set(id, { id, name, fileName, body });
    };
    Object.assign(globalThis, globalsFor(add));
    load(fileName, loaded);
  }
  return tests;
}

// A Rollup plugin for the time that every test file waits for the package. Names and lines stay, for readable stacks.

const ENGINE = 'Symbol.for("testquad.engine")';

/** In Jest's sandbox, to look up a global takes longer than all the rest of a call. No tool fakes these ones. */
const GLOBALS = "const { Array, Map, Math, Object, Proxy, Reflect, Set, String, Symbol } = globalThis;";

/** Text that is all ASCII is read and compiled sooner. */
const ascii = (code) => code.replace(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Makes one file of the CommonJS root entry and the engine. The other entries find the engine there, under a symbol. */
function mergeEngine(bundle) {
  const { "index.cjs": index, "engine.cjs": engine } = bundle;
  index.code = [
    engine.code.replace(/^exports\.\w+ = \w+;\n/gm, ""),
    `Object.defineProperty(exports, "__esModule", { value: true });`,
    `Object.defineProperty(exports, ${ENGINE}, { value: { ${engine.exports.join(", ")} } });`,
    ...index.exports.map((name) => `exports.${name} = ${name};`),
    "",
  ].join("\n");
  delete bundle["engine.cjs"];
  for (const chunk of Object.values(bundle)) {
    chunk.code = chunk.code.replace("require('./engine.cjs')", `require("./index.cjs")[${ENGINE}]`);
  }
}

export function fastLoad() {
  return {
    name: "fast-load",
    renderChunk: (code) =>
      ascii(code)
        .replace("'use strict';", `$& ${GLOBALS}`)
        .replace(/^( {4})+/gm, (indent) => "\t".repeat(indent.length / 4)),
    generateBundle: (_, bundle) => void (bundle["engine.cjs"] && mergeEngine(bundle)),
  };
}

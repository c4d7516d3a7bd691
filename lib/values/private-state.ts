/** A comment, a string, a template or a regular expression: text in which nothing is code. */
const TEXT =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|(?<=(?:[(,=:[!&|?{};>]|return)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//g;

/** A field's declaration. `#name(` is a method, which holds no state; `.#name` and `#name in` are uses. */
const NATIVE_FIELD = /(?<!\.\s*)#[\w$\x80-\uffff]+(?![\w$\x80-\uffff]|\s*\(|\s+in\b)/g;

/** A field as TypeScript, Babel, SWC and esbuild compile it. `_instances` is how they mark private methods. */
const COMPILED_FIELD = [
  /private_?(field_?)?(get|set|add|init)(Spec)?\d*(\.default|\._)?\)?\(\s*_?this\d*\s*,(?!\s*\S*_instances\b)/i,
  /defineProperty\(_?this\d*, _[\w$\x80-\uffff]+, \{\s*writable: true,\s*value/,
];

/** A `WeakMap` that holds an instance's private data. It is recognised by the usual `_name`. */
const STORE = /\b(_[\w$\x80-\uffff]+)\.set\(_?this\d*,/g;

/**
 * Whether the instances of the class with this source have state that cannot be seen. "unless shown" is for a cache, or
 * a `#field` that no code uses. In that case, if an instance has any visible data, that counts as all of its state.
 */
export function hiddenStateIn(source: string): "yes" | "no" | "unless shown" {
  const { declarations, code } = instanceSideOf(source.replace(TEXT, " "));
  const fields = declarations.match(NATIVE_FIELD) ?? [];
  const isUsed = (field: string): boolean => source.split(field).length > 2 || !source.includes(`${field};`);
  if (fields.some(isUsed) || COMPILED_FIELD.some((pattern) => pattern.test(code))) return "yes";

  const stores = [...code.matchAll(STORE)];
  const isCache = (name: string): boolean => /cache|memo(?!ry)/i.test(name);
  if (stores.some(({ 1: name, index }) => !isCache(name) && isAlwaysRunByConstructor(code.slice(0, index))))
    return "yes";
  return fields.length || stores.length ? "unless shown" : "no";
}

/**
 * Whether the statement that follows this code is at the top level of the constructor. A cache, by contrast, is filled
 * only on a condition.
 */
function isAlwaysRunByConstructor(before: string): boolean {
  // Each closed group shrinks to one character: "(…)" to a backtick, since no real one is left in the code, and "{…}"
  // to ";".
  let open = before;
  for (let previous = ""; open !== previous;) {
    previous = open;
    open = open.replace(/\([^(){}]*\)|\{[^(){}]*\}/g, (closed) => (closed[0] === "(" ? "`" : ";"));
  }
  return (
    /(^\s*function[^{]*|\bconstructor\s*`\s*)\{[^{(]*$/.test(open) && !/\b(if\s*`|else)\s*$|(&&|\|\||\?)\s*$/.test(open)
  );
}

/**
 * `code` is a class's source without its static members. `declarations` is the part of it at the top level of the body.
 */
function instanceSideOf(source: string): { declarations: string; code: string } {
  let [declarations, code, depth, isStatic] = ["", "", 0, false];
  for (const token of source.split(/([{}()[\];\n]|\bstatic\b)/)) {
    if (token === "static" && depth === 1) isStatic = true;
    if (!isStatic) code += token;
    if (!isStatic && depth === 1) declarations += token;
    if (["{", "(", "["].includes(token)) depth++;
    else if (["}", ")", "]"].includes(token)) depth--;
    if (depth === 1 && ["}", ";", "\n"].includes(token)) isStatic = false;
  }
  return { declarations, code };
}

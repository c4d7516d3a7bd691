/** A comment, a string, a template or a regular expression: text in which nothing is code. */
const TEXT =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|(?<=(?:[(,=:[!&|?{};>]|return)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//g;

/** A field's declaration. `#name(` is a method, which holds no state; `.#name` and `#name in` are uses. */
const NATIVE_FIELD = /(?<!\.\s*)#[\w$\x80-\uffff]+(?![\w$\x80-\uffff]|\s*\(|\s+in\b)/;

/** A field as TypeScript, Babel, SWC and esbuild compile it. `_instances` is how they mark private methods. */
const COMPILED_FIELD = [
  /private_?(field_?)?(get|set|add|init)(Spec)?\d*(\.default|\._)?\)?\(\s*_?this\d*\s*,(?!\s*\S*_instances\b)/i,
  /\b_[\w$\x80-\uffff]+\.set\(_?this\d*,/,
  /defineProperty\(_?this\d*, _[\w$\x80-\uffff]+, \{\s*writable: true,\s*value/,
];

/** Whether the instances of the class with this source have `#private` fields. */
export function declaresPrivateField(source: string): boolean {
  const { declarations, code } = instanceSideOf(source.replace(TEXT, " "));
  return NATIVE_FIELD.test(declarations) || COMPILED_FIELD.some((pattern) => pattern.test(code));
}

/** A class's code without its static members, and what of that stands directly in its body. */
function instanceSideOf(source: string): { declarations: string; code: string } {
  let [declarations, code, depth, isStatic] = ["", "", 0, false];
  for (const token of source.split(/([{}()[\];\n]|\bstatic\b)/)) {
    if (token === "static" && depth === 1) isStatic = true;
    if (!isStatic) code += token;
    if (!isStatic && depth === 1) declarations += token;
    if (/^[{([]$/.test(token)) depth++;
    else if (/^[})\]]$/.test(token)) depth--;
    if (depth === 1 && /^[};\n]$/.test(token)) isStatic = false;
  }
  return { declarations, code };
}

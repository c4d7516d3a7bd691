// The reference's signatures are simpler than the real ones. Each has to take the same arguments.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as root from "testquad";
import { diagnosticsOf, ROOT, serviceFor } from "../types/compiler";

const page = readFileSync(join(ROOT, "docs/api.md"), "utf8").replaceAll("\\|", "|");
const cells = page.match(/^\| `.*?` +\|/gm).join("");
const signatures = [...cells.matchAll(/`(new )?([\w.]+)(<[^(`]*>)?\(([^`]*)\): ([^`]+)`/g)];

/** A function, and those that are members of it. */
const namesIn = (name, value) => [
  ...(name === "Arg" ? [] : [name]),
  ...Object.getOwnPropertyNames(value)
    .filter((key) => typeof value[key] === "function")
    .flatMap((key) => namesIn(`${name}.${key}`, value[key])),
];

it("the reference has a signature for each function, and for no other", () => {
  const names = Object.entries(root).flatMap(([name, value]) => namesIn(name, value));
  expect([...new Set(signatures.map(([, , name]) => name))].sort()).toStrictEqual(names.sort());
});

it("each signature is a valid type, with as many parameters as its function takes", () => {
  const checks = signatures.map(([, isNew = "", name, generics = "", parameters, result], index) => {
    const real = `typeof ${name}`;
    return `type S${index} = ${generics}(${parameters}) => ${result};
      const takes${index}: ${isNew}(...args: Blank<Parameters<S${index}>>) => unknown = {} as ${real};`;
  });
  const path = join(ROOT, "examples/signatures.ts");
  const code = `import { type MockExports, type MockLiteral, ${Object.keys(root)} } from "testquad";
    type Fn = (...args: any[]) => any; type Class = new (...args: any[]) => any;
    type Blank<List> = { [K in keyof List]: never };
    ${checks.join("\n")}`;
  expect(diagnosticsOf(serviceFor([], { [path]: code }, { types: [] }), path)).toStrictEqual([]);
});

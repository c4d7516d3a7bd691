import { cases } from "./cases";

const add = cases({ head: "", files: { "other.ts": "export {};" }, options: { paths: { "src/*": ["./*"] } } });
const USE = "export const u = {} as { id: number };";
const used = (name) => `export const u = ${name}.data<{ id: number }>({});`;
const IMPORT = `import { mock } from "testquad";`;

describe("the import follows the file", () => {
  for (const [head, output, name] of [
    ["", `import { mock } from "testquad";\n`, "mock"],
    [
      "/** @jest-environment node */\n'use strict';\n",
      `/** @jest-environment node */\n'use strict';\nimport { mock } from "testquad";\n`,
      "mock",
    ],
    ...["// @ts-ignore", "// prettier-ignore"].map((comment) => [
      `"use strict"; ${comment}\nlet a;\n`,
      `"use strict";\nimport { mock } from "testquad"; ${comment}\nlet a;\n`,
      "mock",
    ]),
    ...["// prettier-ignore", "// biome-ignore lint: why", "/* istanbul ignore next */", "/* v8 ignore if */"].map(
      (comment) => [`${comment}\nlet a;\n`, `import { mock } from "testquad";\n${comment}\nlet a;\n`, "mock"],
    ),
    [
      "// biome-ignore-all lint: why\nlet a;\n",
      `// biome-ignore-all lint: why\nimport { mock } from "testquad";\nlet a;\n`,
      "mock",
    ],
    ["// @ts-ignore\nlet a\n", `import { mock } from "testquad"\n// @ts-ignore\nlet a\n`, "mock"],
    [
      "import './world'\r\nimport './other' // why\r\nlet a\r\n",
      "import './world'\r\nimport './other' // why\r\nimport { mock } from 'testquad'\r\nlet a\r\n",
      "mock",
    ],
    [
      "// @ts-expect-error why\n// more\nlet a: 1 = 2;\n",
      'import { mock } from "testquad";\n// @ts-expect-error why\n// more\nlet a: 1 = 2;\n',
      "mock",
    ],
    [
      "// head\n/* @ts-ignore */\n// more\nlet a;\n",
      '// head\nimport { mock } from "testquad";\n/* @ts-ignore */\n// more\nlet a;\n',
      "mock",
    ],
    [
      "// no @ts-ignore here\n/** @jest-environment node */\nlet a;\n",
      '// no @ts-ignore here\n/** @jest-environment node */\nimport { mock } from "testquad";\nlet a;\n',
      "mock",
    ],
    ["// c8 ignore-next-line\nlet a;\n", 'import { mock } from "testquad";\n// c8 ignore-next-line\nlet a;\n', "mock"],
    [
      'import "./world"; // @ts-expect-error why\nlet a: 1 = 2;\n',
      'import "./world";\nimport { mock } from "testquad"; // @ts-expect-error why\nlet a: 1 = 2;\n',
      "mock",
    ],
    [`import { spy } from "testquad";\n`, `import { spy, mock } from "testquad";\n`, "mock"],
    [`import { mock as m } from "testquad";\n`, `import { mock as m } from "testquad";\n`, "m"],
    [`import * as tq from "testquad";\n`, `import * as tq from "testquad";\n`, "tq.mock"],
    [
      `import type { MockLiteral } from "testquad";\n`,
      `import type { MockLiteral } from "testquad";\nimport { mock } from "testquad";\n`,
      "mock",
    ],
    [
      `import { mock } from "testquad";\n(mock: 1) => mock;\n`,
      `import { mock, mock as typedMock } from "testquad";\n(mock: 1) => mock;\n`,
      "typedMock",
    ],
    ["let mock, typedMock;\n", `import { mock as typedMock2 } from "testquad";\nlet mock, typedMock;\n`, "typedMock2"],
    ["mock();\n", `import { mock as typedMock } from "testquad";\nmock();\n`, "typedMock"],
    [
      "const { mock: a } = { mock: 1 }, b = { a }.a; class C { mock = 1 }\n",
      `import { mock } from "testquad";\nconst { mock: a } = { mock: 1 }, b = { a }.a; class C { mock = 1 }\n`,
      "mock",
    ],
    [
      `import w = require("./world");\n`,
      `import w = require("./world");\nimport testquad = require("testquad");\n`,
      "testquad.mock",
    ],
    [
      "declare const require: any;\nconst w = require('w');\n",
      "declare const require: any;\nconst w = require('w');\nimport testquad = require('testquad');\n",
      "testquad.mock",
    ],
    [
      'import { type mock } from "testquad";\n',
      'import { type mock, mock as typedMock } from "testquad";\n',
      "typedMock",
    ],
    [
      'import { spy as mock } from "testquad";\n',
      'import { spy as mock, mock as typedMock } from "testquad";\n',
      "typedMock",
    ],
    ['import {} from "testquad";\n', 'import {} from "testquad";\nimport { mock } from "testquad";\n', "mock"],
    ['import "testquad";\n', 'import "testquad";\nimport { mock } from "testquad";\n', "mock"],
    [
      'import * as tq from "testquad";\n(tq: 1) => tq;\n',
      'import * as tq from "testquad";\nimport { mock } from "testquad";\n(tq: 1) => tq;\n',
      "mock",
    ],
    ['import tq = require("testquad");\n', 'import tq = require("testquad");\n', "tq.mock"],
    [
      'import { mock } from "testquad";\n({ mock }); mock();\n',
      'import { mock } from "testquad";\n({ mock }); mock();\n',
      "mock",
    ],
    [
      'import type tq = require("testquad");\n',
      'import type tq = require("testquad");\nimport testquad = require("testquad");\n',
      "testquad.mock",
    ],
    [
      'import type { User } from "./world";\nimport w = require("./world");\n',
      'import type { User } from "./world";\nimport w = require("./world");\nimport testquad = require("testquad");\n',
      "testquad.mock",
    ],
    [
      'import "./other";\nimport w = require("./world");\n',
      'import "./other";\nimport w = require("./world");\nimport { mock } from "testquad";\n',
      "mock",
    ],
    [
      'import w = require("./world");\nlet testquad;\n',
      'import w = require("./world");\nimport testquad2 = require("testquad");\nlet testquad;\n',
      "testquad2.mock",
    ],
    [
      'import "./world";\nlet a; // why\nimport "./other";\n',
      'import "./world";\nimport { mock } from "testquad";\nlet a; // why\nimport "./other";\n',
      "mock",
    ],
    [
      'import "./world";\t/* why */ let a; /* b */\n',
      'import "./world";\t/* why */\nimport { mock } from "testquad"; let a; /* b */\n',
      "mock",
    ],
    [
      "declare const require: any;\nconst w = () => require('w'), x = require(w), y = String('w');\n",
      "import { mock } from 'testquad';\ndeclare const require: any;\nconst w = () => require('w'), x = require(w), y = String('w');\n",
      "mock",
    ],
    [
      "namespace A { export type B = 1 } import B = A.B;\n",
      'import { mock } from "testquad";\nnamespace A { export type B = 1 } import B = A.B;\n',
      "mock",
    ],
    ["String(1);\n", 'import { mock } from "testquad";\nString(1);\n', "mock"],
    [
      "let a: A.mock; interface B { mock: 1 } a.mock;\n",
      'import { mock } from "testquad";\nlet a: A.mock; interface B { mock: 1 } a.mock;\n',
      "mock",
    ],
    ["let a: mock.A;\n", 'import { mock as typedMock } from "testquad";\nlet a: mock.A;\n', "typedMock"],
    ["({ mock });\n", 'import { mock as typedMock } from "testquad";\n({ mock });\n', "typedMock"],
    ["({ a: mock });\n", 'import { mock as typedMock } from "testquad";\n({ a: mock });\n', "typedMock"],
    ['import "./world";// why\n', 'import "./world";// why\nimport { mock } from "testquad";\n', "mock"],
    [
      "declare const require: any;\nrequire('w');\nconst y = String('w');\n",
      "import { mock } from 'testquad';\ndeclare const require: any;\nrequire('w');\nconst y = String('w');\n",
      "mock",
    ],
  ])
    add(head + USE, output + used(name));
});

describe("it joins the imports of packages", () => {
  for (const marked of [
    `import "vitest";\n@\nimport "./world";\n`,
    `import "./world";\nimport "vitest";\nimport "@jest/globals"; // why\n@\n\nimport "src/world";\n`,
    `import "vitest";\n@\nimport "@/world";\nimport "@jest/globals";\n`,
  ])
    add(marked.replace("@\n", "") + USE, marked.replace("@\n", `${IMPORT}\n`) + used("mock"));
  add(`import "vitest"\n;[1].at(0)\n${USE}`, `import "vitest"\n${IMPORT.slice(0, -1)}\n;[1].at(0)\n${used("mock")}`);
});

describe("it comes before the first cast can run", () => {
  add(`${USE}\nimport "./world";`, `${IMPORT}\n${used("mock")}\nimport "./world";`);
  add(`${USE}\n${IMPORT}`, `import { mock as typedMock } from "testquad";\n${used("typedMock")}\n${IMPORT}`);
  add(`import "./world";<{ id: 1 }>{}`, `import "./world";\n${IMPORT}mock.data<{ id: 1 }>({})`);
  add(
    `make();\nimport "./world";\nfunction make() { return {} as { id: 1 }; }`,
    `${IMPORT}\nmake();\nimport "./world";\nfunction make() { return mock.data<{ id: 1 }>({}); }`,
  );
});

describe("a file with no import becomes a module, unless another needs its globals", () => {
  const hides = (name) => [
    "{} as",
    `A mock could replace this cast, but an import here would hide the global \`${name}\` from other files.`,
  ];
  add("const mine = {} as { id: 1 };", `${IMPORT}\nconst mine = mock.data<{ id: 1 }>({});`);
  add("const a = {} as { id: 1 }, everywhere = 1;", undefined, hides("everywhere"));
  add("const b = {} as { id: 1 }; interface Date { mine: 1 }", undefined, hides("Date"));
  add(`const c = {} as { id: 1 }; declare module "untyped";`, undefined, hides('"untyped"'));
  for (const code of ["exports.d = {} as { id: 1 };", "Object.assign(module.exports, {} as { id: 1 });"])
    add(code, code, ["{} as", expect.stringContaining("how its exports are imported")]);
  add("module.exports = {} as { id: 1 };", `${IMPORT}\nmodule.exports = mock.data<{ id: 1 }>({});`);
});

describe("in a file with no import, a comment stays with its code", () => {
  const [before, after] = ["log({} as { id: 1 });", "log(mock.data<{ id: 1 }>({}));"].map(
    (each) => `function own(log: Function) { ${each} }\nexport {};`,
  );
  for (const marked of [
    "@/** What it does. */\n",
    "/** The whole file. */\n\n@",
    "/** #jest-environment node */\n@",
    '// eslint-disable-next-line\n/// <reference lib="es2023" />\n@',
  ]) {
    const withImport = (line) => marked.replace("@", line).replace("#", "@");
    add(withImport("") + before, withImport('import { mock } from "testquad";\n') + after);
  }
});

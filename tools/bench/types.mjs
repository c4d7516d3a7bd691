// Type-checking on real libraries, which examples/libraries installs.
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { install } from "../../examples/libraries/install.mjs";
import { folder, measure, ROOT, write } from "./project.mjs";
import { inRounds, ratio, table } from "./report.mjs";

const REDIS = `import type { Redis } from "ioredis"; type Real = Redis;`;
const QUERY = `import type { Document, Query } from "mongoose"; type Real = Query<Document[], Document>;`;
const REPOSITORY = `import type { Repository } from "typeorm"; class User { id!: number; email!: string } type Real = Repository<User>;`;
const PRISMA = `import type { PrismaClient as Real } from "./generated/client.js";`;

const nested = (n) => `
  interface Db${n} { name: string; count(table: string): number; close(): Promise<void> }
  interface Repo${n} { db: Db${n}; size: number; find(id: number): Promise<{ id${n}: number } | null> }
  interface App${n} { repo: Repo${n}; ready: boolean; log(line: string): void }
  mock<App${n}>({ log: spy(), repo: mock({ find: resolves(mock({ id${n}: 1 })), db: mock({ name: "a", count: returns(${n}) }) }) });`;

const literal = (code) => ["testquad", "testtriple", `import { mock, resolves, returns, spy } from "LIBRARY"; ${code}`];
const fluent = (real, stub) => [
  "testquad/substitute",
  "@fluffy-spoon/substitute",
  `import { Substitute } from "LIBRARY"; ${real} const sub = Substitute.for<Real>(); sub.${stub}; export const real: Real = sub;`,
];
const extended = (runner) => [
  `testquad/${runner}-mock-extended`,
  `${runner}-mock-extended`,
  `import { type DeepMockProxy, mockDeep, mockReset } from "LIBRARY"; ${PRISMA}
  const prisma: DeepMockProxy<Real> = mockDeep<Real>(); mockReset(prisma);
  prisma.user.findUnique.mockResolvedValue(null); prisma.post.count.mockResolvedValue(1); export const real: Real = prisma;`,
];

const FILES = {
  "500 nested literals": literal(Array.from({ length: 500 }, (_, n) => nested(n)).join("")),
  "a literal of TypeORM's Repository": literal(
    `${REPOSITORY} mock<Real>({ findOneBy: resolves(mock({ id: 1 })), count: resolves(1) });`,
  ),
  "a substitute of ioredis": fluent(REDIS, `get("k").resolves("v")`),
  "a substitute of Mongoose's Query": fluent(QUERY, "exec().resolves([])"),
  "a substitute of TypeORM's Repository": fluent(REPOSITORY, "findOneBy({ id: 1 }).resolves(null)"),
  "mockDeep of a Prisma client, for Jest": extended("jest"),
  "mockDeep of a Prisma client, for Vitest": extended("vitest"),
};

/** The time and the instantiations that it takes to check the one file. A type error throws. */
const CHECK = `const ts = require(${JSON.stringify(join(ROOT, "node_modules/typescript"))});
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022, types: ["node"] };
  const start = performance.now(), program = ts.createProgram(["file.ts"], options);
  const [error] = program.getSemanticDiagnostics(program.getSourceFile("file.ts"));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, "\\n"));
  console.log(JSON.stringify({ time: performance.now() - start, count: program.getInstantiationCount() }));`;

export function installLibraries() {
  const generated = join(ROOT, "examples/libraries/generated");
  if (!existsSync(generated)) install();
  cpSync(generated, join(folder, "generated"), { recursive: true });
}

function checked(code, library) {
  write("file.ts", code.replace("LIBRARY", library));
  return measure(CHECK);
}

export function types() {
  installLibraries();
  const rows = Object.entries(FILES).map(([name, [mine, peer, code]]) => {
    const results = inRounds(5, [mine, peer], (library) => checked(code, library));
    const [ours, theirs] = [results[mine], results[peer]];
    const before = process.env.BASELINE && checked(code, mine.replace("testquad", "baseline"));
    const times = (list) => list.map(({ time }) => time);
    return [
      name,
      peer,
      ours[0].count.toLocaleString("en"),
      `${(ours[0].count / theirs[0].count).toFixed(2)}×`,
      ratio(times(ours), times(theirs)),
      ...(before ? [`${(ours[0].count / before.count).toFixed(3)}×`] : []),
    ];
  });
  const heads = ["a file with", "peer", "instantiations", "against the peer", "time against the peer"];
  table("Type-checking", process.env.BASELINE ? [...heads, "against the baseline"] : heads, rows);
}

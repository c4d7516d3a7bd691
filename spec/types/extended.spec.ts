import { readFileSync } from "node:fs";
import { join } from "node:path";
import { diagnosticsOf, ROOT, serviceFor } from "./compiler";

const cases = readFileSync(join(__dirname, "extended-cases.txt"), "utf8");

describe.each(["jest", "vitest"])("%s-mock-extended", (runner) => {
  const original = `${runner}-mock-extended`;
  const files = [original, `testquad/${original}`].map((name, index) => [
    join(__dirname, `cases/${runner}-${index}.ts`),
    `export * from "${name}";\n${cases.replaceAll("LIBRARY", name).replace(new RegExp(`^//${runner}: `, "gm"), "")}`,
  ]);
  const paths = { [`testquad/${original}`]: [join(ROOT, `lib/extended/${runner}.ts`)] };
  const service = serviceFor([], Object.fromEntries(files), { paths });

  it("and ours accept and refuse the same type cases", () => {
    expect(files.flatMap(([path]) => diagnosticsOf(service, path))).toStrictEqual([]);
  });

  it("and ours export the same names and types", () => {
    const program = service.getProgram();
    const checker = program.getTypeChecker();
    const [theirs, ours] = files.map(([path]) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
        .map(({ name }) => name)
        .sort(),
    );
    expect([ours, ours.includes("MockProxy")]).toStrictEqual([theirs, true]);
  });
});

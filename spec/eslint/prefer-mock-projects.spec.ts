import { readFileSync } from "node:fs";
import { join } from "node:path";
import { lint } from "./fixing";

it("prefer-mock gives each file of a project its own verdicts, which it reaches together", () => {
  const read = (file) => readFileSync(join(__dirname, "casts", file), "utf8");
  const files = ["first.ts", "second.ts", "third.ts", "first.ts"];
  expect(files.map((file) => lint(read(file), file).map(([at]) => at))).toStrictEqual([
    ["{ id: 1 } as unknown as User"],
    ["nmae"],
    ["id", "{ id: 3 } as User"],
    ["{ id: 1 } as unknown as User"],
  ]);
});

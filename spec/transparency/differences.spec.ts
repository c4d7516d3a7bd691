import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { mock, spy } from "testquad";
import { outcomeOf } from "../support";

class Counter {
  #count = 1;
  limit = 1;
  count() {
    return this.#count;
  }
  getLimit() {
    return this.limit;
  }
  visit(callback) {
    callback(this);
  }
  async load() {}
}

async function ticksOf(promise) {
  let [ticks, isDone] = [0, false];
  void promise.then(() => (isDone = true));
  while (!isDone) await ticks++;
  return ticks;
}

/** A name, the doubles that it holds for, a program, what that gives on the plain thing, and what on the double. */
const DIFFERENCES = [
  ["A double is another object", [spy, mock, mock.from], (over) => over(Math.abs) === Math.abs, true, false],
  ["A spy has its own name", [spy], (over) => over(Math.abs).name, "abs", "spy"],
  [
    "A double of a function has the runner's members",
    [spy, mock, mock.from],
    (over) => "mockClear" in over(() => 1),
    false,
    true,
  ],
  [
    "A spy looks like a plain `function`",
    [spy],
    (over) => [over(async () => 1).constructor.name, "prototype" in over(() => 1), `${over(() => 1)}`.includes("1")],
    ["AsyncFunction", false, true],
    ["Function", true, false],
  ],
  [
    "A spy has a copy of its function's members",
    [spy],
    (over) =>
      [
        Object.assign(
          function next() {
            next.count++;
          },
          { count: 0 },
        ),
      ]
        .map(over)
        .map((fn) => (fn(), fn.count)),
    [1],
    [0],
  ],
  [
    "A mock lacks `#private` fields and internal slots",
    [mock, mock.from],
    (over) => [
      ...[() => structuredClone(over({})), () => Counter.prototype.count.call(over(new Counter()))].map(
        (action) => "gave" in outcomeOf(action),
      ),
      format("%o", over({})) === "{}",
    ],
    [true, true, true],
    [false, false, false],
  ],
  [
    "A real method is bound to the real object",
    [mock, mock.from],
    (over) => {
      const counter = over(new Counter());
      let isSame;
      counter.visit((self) => (isSame = self === counter));
      return [counter.getLimit.call({ limit: 2 }), counter.count === Counter.prototype.count, isSame];
    },
    [2, true, true],
    [1, false, false],
  ],
  ["A real async method takes a tick more", [mock, mock.from], (over) => ticksOf(over(new Counter()).load()), 1, 2],
  [
    "Changes to `mock.from` do not reach the real object",
    [mock.from],
    (over) => [Object.assign(over(new Counter()), { limit: 2 }).getLimit(), Object.isFrozen(over(Object.freeze({})))],
    [2, true],
    [1, false],
  ],
  [
    "`mock.from` has other own keys, and is never an array",
    [mock.from],
    (over) => [Array.isArray(over([])), Object.hasOwn(over(new Counter()), "count")],
    [true, false],
    [false, true],
  ],
];

it.each(DIFFERENCES)("%s", async (_, doubles, program, onPlain, onDouble) => {
  expect(await program((value) => value)).toStrictEqual(onPlain);
  for (const double of doubles) expect(await program((value) => double(value))).toStrictEqual(onDouble);
});

it("the page on limits lists just these differences", () => {
  const page = readFileSync(join(__dirname, "../../docs/limits.md"), "utf8");
  expect([...page.matchAll(/^\| \*\*(.+?)\*\*/gm)].map(([, name]) => name)).toStrictEqual(
    DIFFERENCES.map(([name]) => name),
  );
});

import fc from "fast-check";
import { MAKERS } from "../pool";
import { holds } from "../properties/support";
import { LOOKS, READS, run, USES, WRITES } from "./program";
import { BEHAVIOURS, FUNCTIONS, OBJECTS, OVER_FUNCTIONS, OVER_OBJECTS } from "./subjects";

const oneOf = (...tables) => fc.constantFrom(...tables.flatMap(Object.keys));
const named = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);

/** Whether the program would see a difference that the manual lists. */
function isListed({ shape: [, fn, object, over], pooled: [value] }) {
  // "A nested literal is not replaced"
  if (over === "a member of an extended mock") return ["clone", "thenable"].includes(value);
  // "A real async method takes a tick more"
  return object === "literal" && ["mock.from", "mimick"].includes(over) && ["async", "slow", "fails"].includes(fn);
}

const step = fc.oneof(
  { weight: 5, arbitrary: named("call", oneOf(USES)) },
  { weight: 3, arbitrary: fc.tuple(oneOf(READS, LOOKS), fc.constantFrom("value", "computed", "extra")) },
  fc.tuple(oneOf(WRITES), fc.constant("extra")),
  named("pause", fc.boolean()),
  named("ask"),
);

it.each([
  ["a spy", named("function", oneOf(FUNCTIONS), oneOf(OVER_FUNCTIONS))],
  ["a behaviour", named("behaviour", oneOf(BEHAVIOURS))],
  ["a mock", named("object", oneOf(FUNCTIONS), oneOf(OBJECTS), oneOf(OVER_OBJECTS))],
])(
  "a random program cannot tell %s from what it stands for",
  async (_, shape) => {
    const program = fc
      .record({
        shape,
        pooled: fc.tuple(oneOf(MAKERS), oneOf(MAKERS)),
        steps: fc.array(step, { maxLength: 10, size: "max" }),
      })
      .filter((each) => !isListed(each));
    await holds(
      fc.asyncProperty(
        program,
        async (each) => void expect(await run(each, true)).toStrictEqual(await run(each, false)),
      ),
    );
  },
  120_000,
);

import { type RuleName, RULES } from "../check/finding";
import { UserError } from "./user-error";

export const HELP = `Usage: testquad convert [paths…] [options] [-- <runner's arguments>]
       testquad check [paths…] [options]

check finds the fakes in your tests that no longer fit the real code. It edits no test and runs none.
It exits 0 if it finds none, 1 if it finds any, and 2 if it could not do its job.

  --skip <rule>         Leave out one rule's findings. Repeat it to skip more rules
  --strict              Also report fakes that could not be checked, and null or undefined where the type forbids it
  --update-baseline     Write the current findings to testquad-baseline.json. Only new ones fail from then on
  --format <format>     Print the report as text, json or github (GitHub Actions annotations)

convert rewrites the fakes in your tests so that TypeScript checks them. A cast becomes mock() or mock.data(),
and the factory of a vi.mock or jest.mock gets \`satisfies MockExports\`.
An edit is made only if it compiles, and each that does not is reported.

  --dry-run             Only report. Write nothing, and run no test
  --only <kind>         Convert only casts, or only factories
  --stubs               Also turn vi.fn() and jest.fn() in those literals into checked stubs.
                        This runs the changed files before and after, with the runner's arguments
  --force               Also change files that git could not restore, such as those with uncommitted changes

With no paths, both take the test files under this folder: *.test.*, *.spec.*, __tests__ and __mocks__.

  --project <tsconfig>  Use this tsconfig, and not the one nearest to each file
  --json                Print the report as JSON
  --help                Show this
  --version             Show the version
`;

interface SharedArguments {
  readonly paths: string[];
  readonly project: string | undefined;
}

export interface ConvertArguments extends SharedArguments {
  readonly command: "convert";
  readonly json: boolean;
  readonly dryRun: boolean;
  readonly only: readonly (typeof ONLY_VALUES)[number][];
  readonly stubs: boolean;
  readonly force: boolean;
  readonly runnerArguments: string[];
}

export interface CheckArguments extends SharedArguments {
  readonly command: "check";
  readonly skip: RuleName[];
  readonly strict: boolean;
  readonly updatesBaseline: boolean;
  readonly format: (typeof FORMATS)[number];
}

const ONLY_VALUES = ["casts", "factories"] as const;
const FORMATS = ["text", "json", "github"] as const;
const WITH_VALUE = ["--project", "--skip", "--format", "--only"];
const OPTIONS = {
  convert: ["--project", "--json", "--dry-run", "--stubs", "--force", "--only"],
  check: ["--project", "--json", "--skip", "--strict", "--format", "--update-baseline"],
};

export function parse(all: readonly string[]): ConvertArguments | CheckArguments | "help" | "version" {
  const end = all.includes("--") ? all.indexOf("--") : all.length;
  const [words, runnerArguments] = [all.slice(0, end), all.slice(end + 1)];
  if (words.includes("--help") || words.includes("-h") || words[0] === "help") return "help";
  if (words.includes("--version") || words.includes("-v")) return "version";

  const [positionals, options] = [[] as string[], [] as [name: string, value: string][]];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] === "-p" ? "--project" : words[index];
    const name = WITH_VALUE.find((each) => word.startsWith(`${each}=`));
    if (name) options.push([name, word.slice(name.length + 1)]);
    else if (word.startsWith("-")) options.push([word, WITH_VALUE.includes(word) ? (words[++index] ?? "") : ""]);
    else positionals.push(word);
  }
  const valuesOf = (name: string): string[] => options.filter(([each]) => each === name).map(([, value]) => value);
  const has = (name: string): boolean => valuesOf(name).length > 0;

  const [command, ...paths] = positionals;
  if (command !== "convert" && command !== "check")
    throw usageError(
      `${command ? `"${command}" is not a command` : "Name a command"}. There are two: testquad check and testquad convert.`,
    );
  const [unknown] = options.find(([name]) => !OPTIONS[command].includes(name)) ?? [];
  if (unknown) throw usageError(`${unknown} is not an option.`);
  const projects = valuesOf("--project");
  if (projects.length > 1 || projects.some((path) => !path || path.startsWith("-")))
    throw usageError("--project takes the path of one tsconfig.");
  if (runnerArguments.length && !has("--stubs"))
    throw usageError("What follows -- is for the test runner, which only --stubs starts. Paths go before it.");
  const shared = { paths, project: projects[0] };
  if (valuesOf("--only").some((each) => !ONLY_VALUES.includes(each as never)))
    throw usageError("--only takes casts or factories.");
  if (command === "convert")
    return {
      command,
      ...shared,
      json: has("--json"),
      dryRun: has("--dry-run"),
      only: ONLY_VALUES.filter((each) => !has("--only") || valuesOf("--only").includes(each)),
      stubs: has("--stubs"),
      force: has("--force"),
      runnerArguments,
    };

  const formats = new Set([...valuesOf("--format"), ...(has("--json") ? ["json"] : [])]);
  const format = formats.size ? FORMATS.find((each) => formats.has(each)) : "text";
  if (formats.size > 1 || !format) throw usageError("--format takes one of text, json and github.");
  const skip = valuesOf("--skip") as RuleName[];
  const notARule = skip.find((each) => !RULES.includes(each));
  if (notARule !== undefined) throw usageError(`"${notARule}" is not a rule. --skip takes one of ${RULES.join(", ")}.`);
  return { command, ...shared, format, skip, strict: has("--strict"), updatesBaseline: has("--update-baseline") };
}

function usageError(message: string): UserError {
  return new UserError(`${message} See testquad --help.`);
}

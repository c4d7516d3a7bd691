import { Stop } from "./stop";

export const HELP = `Usage: testquad convert [paths…] [options] [-- <runner's arguments>]

Puts the fakes in your tests under the compiler. A cast becomes mock() or mock.data(), and the
factory of a vi.mock or jest.mock gets \`satisfies MockExports\`. Nothing changes at run time.
An edit is made only if it compiles, and each that does not is reported.

With no paths it takes the test files under this folder: *.test.*, *.spec.*, __tests__ and __mocks__.

Options:
  --project <tsconfig>  Use this tsconfig, and not the one nearest to each file
  --dry-run             Only report. Write nothing, and run no test
  --stubs               Also turn vi.fn() and jest.fn() in those literals into checked stubs.
                        This runs the changed files before and after, with the runner's arguments
  --force               Also change files that git could not give back
  --json                Print the report as JSON
  --help                Show this
  --version             Show the version
`;

export interface Arguments {
  readonly paths: string[];
  readonly project: string | undefined;
  readonly dryRun: boolean;
  readonly stubs: boolean;
  readonly force: boolean;
  readonly json: boolean;
  readonly runnerArguments: string[];
}

const SWITCHES = ["--dry-run", "--stubs", "--force", "--json"];

export function parse(all: readonly string[]): Arguments | "help" | "version" {
  const end = all.includes("--") ? all.indexOf("--") : all.length;
  const [words, runnerArguments] = [all.slice(0, end), all.slice(end + 1)];
  if (words.includes("--help") || words.includes("-h") || words[0] === "help") return "help";
  if (words.includes("--version") || words.includes("-v")) return "version";

  const [plain, projects]: string[][] = [[], []];
  for (let index = 0; index < words.length; index++) {
    const word = words[index];
    if (word === "--project" || word === "-p") projects.push(words[++index] ?? "");
    else if (word.startsWith("--project=")) projects.push(word.slice("--project=".length));
    else if (!word.startsWith("-")) plain.push(word);
    else if (!SWITCHES.includes(word)) throw misuse(`${word} is not an option.`);
  }
  const [command, ...paths] = plain;
  const [dryRun, stubs, force, json] = SWITCHES.map((name) => words.includes(name));
  if (command !== "convert")
    throw misuse(`${command ? `"${command}" is not a command` : "Name a command"}. There is one: testquad convert.`);
  if (projects.length > 1 || projects.some((path) => !path || path.startsWith("-")))
    throw misuse("--project takes the path of one tsconfig.");
  if (runnerArguments.length && !stubs)
    throw misuse("What follows -- is for the test runner, which only --stubs starts. Paths go before it.");
  return { paths, project: projects[0], dryRun, stubs, force, json, runnerArguments };
}

function misuse(message: string): Stop {
  return new Stop(`${message} See testquad --help.`);
}

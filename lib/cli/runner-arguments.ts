// The command-line arguments for Jest and Vitest. They keep a run from writing the user's reports or snapshots,
// measuring coverage, watching or stopping early.

export function jestArguments(files: readonly string[], report: string, given: readonly string[]): string[] {
  const ours = [
    "--ci",
    "--coverage=false",
    "--bail=0",
    "--watch=false",
    "--watchAll=false",
    "--forceExit",
    "--passWithNoTests",
    "--reporters=default",
    "--testResultsProcessor=",
    "--json",
    `--outputFile=${report}`,
  ];
  const unwanted = [...ours, "--collectCoverage", "--updateSnapshot", "-u", "-b"];
  return ["--runTestsByPath", ...files, ...ours, ...without(unwanted, given)];
}

/** @param reporter The path of a module. */
export function vitestArguments(files: readonly string[], reporter: string, given: readonly string[]): string[] {
  const ours = [
    "--allowOnly",
    "--coverage.enabled=false",
    "--bail=0",
    "--no-update",
    "--passWithNoTests",
    `--reporter=${reporter}`,
  ];
  return ["run", ...files, ...ours, ...without([...ours, "--reporters", "-u", "--watch", "-w", "--ui"], given)];
}

/** The arguments that are left once these options and their values are taken out. */
function without(options: readonly string[], given: readonly string[]): string[] {
  const names = new Set(options.map(nameOf));
  let isKept = true;
  return given.filter((word) => {
    if (word.startsWith("-")) isKept = !names.has(nameOf(word));
    return isKept;
  });
}

/**
 * An option's normalised name. It is the same for `--outputFile.json=a` and `--output-file`, and for `--coverage` and
 * `--no-coverage`.
 */
function nameOf(option: string): string {
  const [name] = option.replace(/^--no-/, "--").split(/[=.]/);
  return name.replace(/(?<=\w)-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

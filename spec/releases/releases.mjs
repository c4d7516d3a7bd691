const [FIRST, SECOND, THIRD, FOURTH] = ["cc80184", "8d97de1", "a34e028", "ab3e7e5"];

/** The commits that were released. */
export const RELEASES = [FIRST, SECOND, THIRD, FOURTH];

/** The released specs that have to fail now, and why. Today's specs have the right values. */
export const CORRECTED = [
  {
    why: "A check that passes gives a truthy promise, and not undefined.",
    releases: [FIRST],
    specs: [
      "spec/substitute/checking.spec.ts: checking calls received(%p) passes for two calls",
      ...["undefined", "null", "2", '{"atLeast": 2}', '{"atMost": 2}', '{"atLeast": 1, "atMost": 3}'].map(
        (count) => `spec/substitute/checking.spec.ts: checking calls received(${count}) passes for two calls`,
      ),
      "spec/substitute/checking.spec.ts: a check on what the substitute cannot see sees the calls of spies that were written, replaced or not",
    ],
  },
  {
    why: "Arg.passing(() => false) does not match.",
    releases: [FIRST],
    specs: ["spec/matching/arg.spec.ts: Arg.passing matches where the assertion does not throw, whatever it returns"],
  },
  {
    why: "fn.mock is live, and has settledResults.",
    releases: [FIRST],
    specs: ["spec/runners/matchers.spec.ts: a spy shows its calls as the runner's own do"],
  },
  {
    why: "These pin the list of exports, and the files of the source.",
    releases: [FIRST],
    specs: [
      "spec/jest/modules.spec.ts: exports the contract and nothing else",
      "spec/docs/samples.spec.ts: every export is in the reference, and in an example in a doc comment",
      "spec/jest/modules.spec.ts: loads nothing of the fluent entry with the root entry",
    ],
  },
  {
    why: "A promise that nothing awaited has its value, where it had an error. The error that is left has new words.",
    releases: [SECOND],
    specs: [
      "says so when nothing has awaited a promise that settled later, and knows a moment after",
      "knows that a promise was rejected, though not with what, if it was handled before we saw it",
      "says so where the runtime cannot show a promise's state",
    ].map((title) => `spec/spies/settling.spec.ts: mock.settledResults ${title}`),
  },
  {
    why: "A stand-in is one value, so a verb straight after a real call is taken for inline set-up.",
    releases: [SECOND],
    specs: [
      "spec/substitute/set-up.spec.ts: set-up through a kept stand-in erases no real call",
      "spec/substitute/set-up.spec.ts: what a substitute is leaves a stand-in that was kept over a clear out of later calls",
    ],
  },
  {
    why: "For the same reason, a later verb on a stand-in that was stubbed before erases no call, since that may be real.",
    releases: [SECOND],
    specs: [
      "spec/substitute/set-up.spec.ts: set-up through a kept stand-in takes back its own call where a broad stub led several to one path",
      "spec/model/model.spec.ts: a substitute's checks and queries agree with the model, or refuse",
    ],
  },
  {
    why: "A verb on a stand-in that a stub gave stubs that stand-in, since the test may hold it.",
    releases: [SECOND],
    specs: ["spec/substitute/set-up.spec.ts: a verb on what a stub already gives is refused by a stand-in"],
  },
  {
    why: "With no global expect, whenCalledWith still has the runner's equality.",
    releases: [SECOND, THIRD],
    specs: ["spec/spies/verbs.spec.ts: verbs whenCalledWith uses our own equality where there is no global expect"],
  },
  {
    why: "A string enum's own value compiles, so this cast hides nothing and is fixed.",
    releases: [THIRD],
    specs: [
      "spec/eslint/prefer-mock-reports.spec.ts: prefer-mock says what a cast hides log({ level: 'low' } as unknown as Repo)",
    ],
  },
  {
    why: "These casts were kept because a proxy would change what the test means. They become mock.data, which does not.",
    releases: [THIRD],
    specs: [/^spec\/eslint\/prefer-mock-meaning.spec.ts: prefer-mock, [\w ]+ keeps (a|an empty|the) cast /],
  },
  {
    why: "In a file with no import, the new one has the quotes of the file's other strings.",
    releases: [THIRD],
    specs: [/^spec\/eslint\/prefer-mock-import.spec.ts: .* "declare const require: any;\\n(const w = \(\)|require)/],
  },
  {
    why: "As a module, this file would get an error for an unused constant.",
    releases: [THIRD],
    specs: [
      "spec/eslint/prefer-mock-import.spec.ts: prefer-mock's import makes a module of a script whose names are its own",
    ],
  },
  {
    why: "The compiler words its error for mock.data in another way.",
    releases: [THIRD],
    specs: [
      "spec/eslint/prefer-mock-reports.spec.ts: prefer-mock says what a cast hides log({ length: 0 } as unknown as User[])",
    ],
  },
  {
    why: "This counts how often the trials read the library. It is now once, and not twice.",
    releases: [THIRD],
    specs: [
      "spec/eslint/prefer-mock-projects.spec.ts: prefer-mock, in a project compiles one copy for the first file with a cast, and one for all the others",
    ],
  },
  {
    why: "A file whose tests all fail, before and after, confirms no stub and gets none.",
    releases: [FOURTH],
    specs: [
      "the run before and after keeps the stubs of failing.test.ts, whose verdicts stay",
      "the run before and after names each file that gets the default edits alone",
      "the run before and after names the files with a test that could not confirm its stubs",
      "a file is found out that would fail the run, though none of its tests, beside one that has a failed test",
    ].map((title) => `spec/convert/stubs.spec.ts: ${title}`),
  },
  {
    why: "There are two commands now.",
    releases: [FOURTH],
    specs: [
      /^spec\/convert\/command.spec.ts: .*no command$/,
      "spec/convert/manual.spec.ts: the manual has each option that --help has",
    ],
  },
  {
    why: "A likely bug is now one of check's findings, in its words and at its place. The same casts are reported.",
    releases: [THIRD],
    specs: [
      /^spec\/eslint\/prefer-mock-reports.spec.ts: prefer-mock says what a cast hides (log|save|and cuts|at a member)/,
      "spec/eslint/prefer-mock-projects.spec.ts: prefer-mock, in a project that refers to another, reads that one's source, which is not built",
    ],
  },
  {
    why: "The same, for the command too. What only the compiler refuses is left, and is no likely bug.",
    releases: [FOURTH],
    specs: [
      /^spec\/convert\/findings.spec.ts: (the report says what a cast hides|a union is reported|a constant is reported)/,
      /^spec\/convert\/factories.spec.ts: in a file that has the import what does not fit its module is reported/,
      /^spec\/convert\/stubs.spec.ts: inside our literals \w+: vi.fn\(\).mock(Return|Resolved)Value\(.* stays, and is reported$/,
      /^spec\/convert\/projects.spec.ts: on TypeScript \d (a monorepo is converted|an edit has to compile|an edit that would add)/,
      /^spec\/eslint\/prefer-mock-projects.spec.ts: prefer-mock, in a project (with noCheck|that refers to another)/,
      /^spec\/eslint\/prefer-mock.spec.ts: prefer-mock (fixes the casts beside one|reports each other reason)/,
    ],
  },
  {
    why: "The report as text is grouped as check's is, and claims only what the compiler checks.",
    releases: [FOURTH],
    specs: [
      /^spec\/convert\/command.spec.ts: the report (has the likely bugs first|is all that --dry-run gives)/,
      "spec/convert/manual.spec.ts: the manual and the README show what the command makes of the example",
    ],
  },
  {
    why: 'The report now words this reason as "This stub has no testquad equivalent."',
    releases: [FOURTH],
    specs: [
      /^spec\/convert\/stubs.spec.ts: inside our literals list: vi.fn\(.*(Once\(\[\]\)|\[\]\).mockReturnValue\(\[\]\)|as any) stays/,
    ],
  },
];

// Most mutants are caught by one file, and to start a worker takes longer than to run that. So the files share workers.
import { BaseSequencer } from "vitest/node";
import { project } from "../../vitest.config.mjs";

/** The specs that load a set-up entry, which cannot be unloaded. */
const JOINED = [
  "spec/{extended,transparency,vitest}/*.spec.ts",
  "spec/runners/{differential,fail-on,hints,set-up,true-hints}.spec.ts",
  "spec/mocks/{shape,disposal}.spec.ts",
  "spec/queries/other-version.spec.ts",
];

const { test } = project("source", false);
const room = process.env.ROOM;
const projects = [
  { name: "alone", exclude: [...test.exclude, "spec/eslint/**", ...JOINED] },
  { name: "joined", include: JOINED },
].map((own) => ({ test: { ...test, ...own, isolate: false } }));

/** A project at a time, and first the specs of the room that is being mutated. */
class OwnFirst extends BaseSequencer {
  async sort(files) {
    const isOwn = ({ moduleId }) => moduleId.includes(`/spec/${room}/`);
    const first = files.find(isOwn)?.project ?? files[0]?.project;
    const rank = (file) => (file.project !== first ? 2 : isOwn(file) ? 0 : 1);
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

export default { test: { projects, sequence: { sequencer: OwnFirst } } };

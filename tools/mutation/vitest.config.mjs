import { BaseSequencer } from "vitest/node";
import { behaviour } from "../../vitest.config.mjs";

const folder = process.env.FOLDER;

/** A project at a time, and first the specs of the folder that is being mutated. */
class OwnFirst extends BaseSequencer {
  async sort(files) {
    const isOwn = ({ moduleId }) => moduleId.includes(`/spec/${folder}/`);
    const first = files.find(isOwn)?.project ?? files[0]?.project;
    const rank = (file) => (file.project !== first ? 2 : isOwn(file) ? 0 : 1);
    return files.toSorted((a, b) => rank(a) - rank(b));
  }
}

export default { test: { projects: behaviour(false), sequence: { sequencer: OwnFirst } } };

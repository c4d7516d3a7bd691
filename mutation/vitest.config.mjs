import { project } from "../vitest.config.mjs";

export default project("source", false);

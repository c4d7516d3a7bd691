import { expect, jestObject } from "./jest-api";
import { followJest } from "./jest-events";
import { join } from "./join";

export { failOn } from "../fail-on/checks";

join("jest", () => jestObject.fn(), expect, followJest);

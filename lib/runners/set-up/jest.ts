import { expect, jestObject } from "./jest-api";
import { trackJest } from "./jest-events";
import { joinRunner } from "./join";

export { failOn } from "../fail-on/checks";

joinRunner("jest", () => jestObject.fn(), expect, trackJest);

import { expect, jestObject } from "./jest-api";
import { join } from "./join";

join("jest", () => jestObject.fn(), expect);

import { outsideRunner } from "./join";

// What `require` gets for the Vitest entries. Vitest itself cannot be required.
throw outsideRunner("Vitest", "setupFiles", new Error("It was loaded with require(), and has to be imported."));

// What `require` gets for the Vitest entries. Vitest itself cannot be required.
throw new Error(
  "testquad/vitest and testquad/vitest-mock-extended work only inside Vitest, and only with import, but one was found " +
    "with require(). Under Yarn Plug'n'Play, Vitest finds its setupFiles that way: list a file of your own there, " +
    'such as "./vitest.setup.mjs", with the line import "testquad/vitest".',
);

export {};

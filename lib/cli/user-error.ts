/** Something that the user has to put right before the command can run. Its message says what. */
export class UserError extends Error {}

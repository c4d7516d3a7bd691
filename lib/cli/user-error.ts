/** A problem that the user has to fix before the command can run. It is printed without a stack trace. */
export class UserError extends Error {}

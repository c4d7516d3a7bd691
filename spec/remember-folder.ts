// TypeScript keeps the current folder from the first time that it asks. Some specs change folder, and share a worker with
// those that look for @types from there.
import ts from "typescript";

ts.sys.getCurrentDirectory();

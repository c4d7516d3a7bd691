// Rolls the command's edits back if it does not finish.
import { hasText, writeAtomically } from "./disk";
import { displayPath } from "./paths";
import { UserError } from "./user-error";

/** The signals that end a process and can be handled. Windows has SIGBREAK in place of SIGQUIT. */
const SIGNALS = [
  "SIGINT",
  "SIGTERM",
  "SIGHUP",
  "SIGQUIT",
  "SIGBREAK",
  "SIGABRT",
  "SIGALRM",
  "SIGVTALRM",
  "SIGUSR2",
  "SIGXCPU",
] as const;

/** Replaces a file's text. `known` is the text that the file had when it was read. */
export type Write = (path: string, known: string, text: string) => void;

interface WrittenFile {
  readonly original: string;
  readonly text: string;
}

/** Thrown after a rollback. `cause` is the original error, and the message says what happened to the edits. */
export class RolledBackError extends Error {}

/** If `work` throws, or the process is about to exit, each file that it wrote is restored. */
export async function withRollback<Result>(
  work: (write: Write, abortSignal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const written = new Map<string, WrittenFile>();
  const stopping = new AbortController();
  const write: Write = (path, known, text) => {
    if (text === known && !written.has(path)) return;
    const last = written.get(path) ?? { original: known, text: known };
    // Check even if the text will not change, since the tests may have run on different content.
    if (!hasText(path, last.text))
      throw new UserError(`${displayPath(path)} was changed while the command ran. Run it again.`);
    if (text === last.text) return;
    writeAtomically(path, text);
    written.set(path, { original: last.original, text });
  };

  function stop(): void {
    stopping.abort();
    process.stderr.write(`\nStopped. ${undo(written)}\n`);
    release();
  }

  function onSignal(signal: NodeJS.Signals): void {
    stop();
    // Windows cannot send most signals.
    if (process.platform === "win32") process.exit(1);
    process.kill(process.pid, signal);
  }

  function release(): void {
    process.off("exit", stop);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }

  process.on("exit", stop);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    return await work(write, stopping.signal);
  } catch (cause) {
    throw new RolledBackError(undo(written), { cause });
  } finally {
    release();
  }
}

/**
 * Restores what it can, and returns a message about the rest. The message mentions only our edits, since a test may
 * write any file.
 */
function undo(written: ReadonlyMap<string, WrittenFile>): string {
  const left: string[] = [];
  for (const [path, { original, text }] of written) {
    try {
      if (hasText(path, text)) writeAtomically(path, original);
      // If someone has saved the file since, keep their version.
      else if (!hasText(path, original)) left.push(`${displayPath(path)}: it was changed while the command ran`);
    } catch (error) {
      left.push((error as Error).message);
    }
  }
  if (!left.length) return "No edit was kept.";
  const heading =
    "These files could not be put back, and may have stubs that no run has confirmed. No other edit was kept.";
  return [heading, ...left].join("\n  ");
}

// Runs Node in a process that can be stopped, together with its workers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync } from "node:fs";

export interface NodeSettings {
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  /** The file that receives the output. A pipe would stay open as long as any process that a test leaves running. */
  readonly log: string;
  readonly abortSignal: AbortSignal;
  /** The timeout, in seconds. */
  readonly limit: number | undefined;
}

export interface ExitResult {
  readonly status: number | null | "timeout";
  readonly seconds: number;
}

const HAS_PROCESS_GROUPS = process.platform !== "win32";

export async function runNode(
  args: string[],
  { cwd, env, log, abortSignal, limit }: NodeSettings,
): Promise<ExitResult> {
  const start = performance.now();
  const output = openSync(log, "a");
  const child = spawn(process.execPath, args, {
    cwd,
    env,
    stdio: ["ignore", output, output],
    detached: HAS_PROCESS_GROUPS,
  });
  closeSync(output);
  let isLate = false;
  const timer = limit && setTimeout(() => ((isLate = true), kill()), limit * 1000);

  function kill(): void {
    try {
      // A test in an endless loop could never handle a gentler signal.
      process.kill(HAS_PROCESS_GROUPS ? -child.pid! : child.pid!, "SIGKILL");
    } catch {
      // The process has already exited.
    }
  }

  abortSignal.addEventListener("abort", kill);
  try {
    const [status] = (await once(child, "exit")) as [number | null];
    return { status: isLate ? "timeout" : status, seconds: (performance.now() - start) / 1000 };
  } finally {
    clearTimeout(timer);
    abortSignal.removeEventListener("abort", kill);
  }
}

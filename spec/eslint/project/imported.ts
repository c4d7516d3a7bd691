export function imported(n: number): number {
  return n;
}

export class Imported {
  run(n: number): number {
    return n;
  }
}

export function throws(error: unknown): () => Promise<unknown> {
  return () => Promise.resolve(error);
}

import type { Double } from "../history/double";
import { registry } from "../history/registry";
import type { AnyFunction } from "../types/overloads";

/** What `whenCalledWith` made: a spy of its own, for the calls that it takes. */
export interface Branch {
  takes(args: unknown[]): boolean;
  readonly double: Double;
  readonly spy: { readonly script: Script };
}

/** All that a reset undoes: the place in the declared sequence, and what the runner's verbs have stubbed. */
export class Script {
  readonly resets = registry.resets;
  /** How many calls the declared behaviour has answered. */
  private turns = 0;
  once: (AnyFunction | undefined)[] = [];
  implementation: AnyFunction | undefined;
  branches: Branch[] | undefined;
  name: string | undefined;

  /** The declared item for the next call. The last repeats. */
  inTurn<T>(items: T[]): T {
    return items[Math.min(this.turns++, items.length - 1)];
  }

  hasStubs(): boolean {
    return this.once.length > 0 || this.implementation !== undefined || this.branches !== undefined;
  }

  /** Whether a stub would take this call. */
  takes(args: unknown[]): boolean {
    return (this.once[0] ?? this.implementation ?? this.branchFor(args)) !== undefined;
  }

  /** The stub that takes this call, if there is one. */
  next(args: unknown[]): AnyFunction | undefined {
    return this.once.shift() ?? this.branchFor(args) ?? this.implementation;
  }

  /** As in Jest: the earliest with a `Once` left, or else the latest that has an implementation. */
  private branchFor(args: unknown[]): AnyFunction | undefined {
    if (!this.branches) return undefined;
    const taking = this.branches.filter((branch) => branch.takes(args));
    const chosen =
      taking.find(({ spy }) => spy.script.once.length) ?? taking.findLast(({ spy }) => spy.script.implementation);
    return chosen?.double.proxy as AnyFunction | undefined;
  }
}

import type { Double } from "../history/double";
import { noteUse, witness } from "../history/notes";
import { registry } from "../history/registry";
import type { StubNote } from "../history/witness";
import type { AnyFunction } from "../types/overloads";

/** What a runner's verb has stubbed. A `Once` with no function leaves its call to the next stub. */
export interface Scripted {
  readonly fn: AnyFunction | undefined;
  readonly note?: StubNote | undefined;
}

/** What `whenCalledWith` made: a spy of its own, for the calls that it takes. */
export interface Branch {
  takes(args: unknown[]): boolean;
  readonly double: Double;
  readonly spy: { readonly script: Script };
  readonly note: StubNote;
}

/** All that a reset undoes: the place in the declared sequence, and what the runner's verbs have stubbed. */
export class Script {
  readonly resets = registry.resets;
  /** How many calls the declared behaviour has answered. */
  turns = 0;
  once: Scripted[] = [];
  implementation: Scripted | undefined;
  branches: Branch[] | undefined;
  name: string | undefined;

  hasStubs(): boolean {
    return this.once.length > 0 || this.implementation !== undefined || this.branches !== undefined;
  }

  /** Whether a stub would take this call. */
  takes(args: unknown[]): boolean {
    return (this.once[0]?.fn ?? this.implementation ?? this.branchFor(args)) !== undefined;
  }

  /** The stub that takes this call, if there is one. `isDeclared` says whether the spy has a behaviour behind these. */
  next(args: unknown[], isDeclared: boolean): AnyFunction | undefined {
    const once = this.once.shift();
    const stub = once?.fn ? once : (this.enterBranch(args, isDeclared) ?? this.implementation);
    noteUse(stub?.note);
    return stub?.fn;
  }

  private enterBranch(args: unknown[], isDeclared: boolean): Scripted | undefined {
    if (!this.branches) return undefined;
    const branch = this.branchFor(args);
    if (branch) return { fn: branch.double.proxy as AnyFunction, note: branch.note };
    const tried = this.branches.map(({ note }) => ({ args: note.args!, note }));
    const { place, verb } = tried[0].note;
    witness()?.missed({ place, step: args, verb, tried, hasFallback: isDeclared || this.implementation !== undefined });
    return undefined;
  }

  /** As in Jest: the earliest with a `Once` left, or else the latest that has an implementation. */
  private branchFor(args: unknown[]): Branch | undefined {
    const taking = this.branches?.filter((branch) => branch.takes(args)) ?? [];
    return taking.find(({ spy }) => spy.script.once.length) ?? taking.findLast(({ spy }) => spy.script.implementation);
  }
}

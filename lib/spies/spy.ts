import { type Double, doubleOf } from "../history/double";
import { noteUse, currentObserver } from "../history/notify";
import { registry } from "../history/registry";
import type { StubNote } from "../history/observer";
import type { AnyFunction } from "../types/overloads";
import { type Answer, type Invocation, invoke, nothing } from "./answers";
import { construct } from "./instances";
import { Script, type RunnerStub } from "./script";

/** What a spy was declared to do. */
export interface DeclaredBehaviour {
  readonly answer: Answer;
  /** The same as a plain function, if there is one. It is `nothing` for a spy that has no behaviour. */
  readonly implementation?: AnyFunction | undefined;
  /** What the runner calls it in a message, in place of its path. */
  readonly name?: string;
  /** Whether a mock invented it for an unset member, so that no test declared it. */
  readonly isInvented?: boolean;
  /**
   * The name of the function that declared it, if it is a stub. `returns()` makes a stub, and a bare `spy()` does not.
   */
  readonly verb?: string | undefined;
  /**
   * If true, the spy does not report to the observer the calls that this behaviour answers. The behaviour may report
   * them itself.
   */
  readonly isQuiet?: boolean;
}

/** A double that has been given a spy, and so can be called. */
export type CallableDouble = Double & { readonly spy: Spy };

/** The only thing that records a call. Whatever can be called has one, and the calls go into that double's history. */
export class Spy {
  /** Tracks the use of its declared behaviour. If this spy is a branch of another, it tracks the use of that case. */
  note: StubNote | undefined;
  private current: Script | undefined;
  private plain: AnyFunction | undefined;

  constructor(
    readonly double: Double,
    readonly declared: DeclaredBehaviour,
  ) {}

  /**
   * Records a call and answers it: with a stub from the script, if there is one.
   *
   * @param answer Takes the place of the declared one.
   * @param recorded Takes the place of the arguments, in the record.
   */
  run(incoming: Invocation, answer = this.declared.answer, recorded?: unknown[]): unknown {
    const { double } = this;
    const { history } = double;
    const { thisValue, args, newTarget } = incoming;
    const interception = registry.interceptor?.intercept(double, args);
    if (interception) {
      if (!interception.isRecorded) return interception.answer();
      answer = interception.answer;
    }

    const call = history.begin(thisValue, recorded ?? args);
    const invocation = incoming.call ? { thisValue, args, newTarget, double, call, outer: incoming } : incoming;
    invocation.double = double;
    invocation.call = call;
    let value: unknown;
    try {
      const runnerStub = this.current && this.script.next(args, this.declared.verb !== undefined);
      if (registry.runner) this.tell(runnerStub);
      if (newTarget) value = call.thisValue = construct(invocation, runnerStub?.fn, answer);
      else value = runnerStub?.fn ? invoke(runnerStub.fn, invocation) : answer(invocation);
    } catch (error) {
      history.end(call, "threw", error);
      throw error;
    }
    history.end(call, "returned", value);
    return value;
  }

  /** Reports to the observer what answers a call: this stub from the script, or else the declared behaviour. */
  private tell(runnerStub: RunnerStub | undefined): void {
    const { declared, double } = this;
    const note = runnerStub?.fn ? runnerStub.note : this.ownNote();
    noteUse(note);
    if (runnerStub?.fn) currentObserver()?.answered(double.place, note);
    else if (declared.isQuiet) return;
    else if (declared.isInvented || declared.implementation === nothing)
      currentObserver()?.calledWithNoStub(double.place);
    else currentObserver()?.answered(double.place, note);
  }

  /**
   * The note to update at any call of the declared behaviour. A case has none here, since it is used only when it
   * matches.
   */
  private ownNote(): StubNote | undefined {
    return this.note?.args ? undefined : this.note;
  }

  get script(): Script {
    registry.runner?.poll();
    if (this.current?.resets !== registry.resets) this.current = new Script();
    return this.current;
  }

  /** The declared item for the next call. The last repeats. */
  inTurn<T>(items: T[]): T {
    const turn = Math.min(++this.script.turns, items.length);
    noteUse(this.note, turn);
    return items[turn - 1];
  }

  /** Whether `mockReturnValue` or the like has stubbed it. */
  isScripted(): boolean {
    return this.current !== undefined && this.script.hasStubs();
  }

  /** The declared behaviour as a plain function, which records nothing. */
  implementation(): AnyFunction {
    const { double } = this;
    const { answer, implementation } = this.declared;
    const note = this.ownNote();
    return (this.plain ??=
      implementation ??
      function (this: unknown, ...args: unknown[]) {
        noteUse(note);
        return answer({ thisValue: this, args, double });
      });
  }

  /** Drops the runner's stubs, and goes back to the start of the declared behaviour. */
  rewind(): void {
    for (const branch of this.current?.branches ?? []) branch.double.reset();
    this.current = undefined;
  }
}

/**
 * If the function that a stub runs is a stub too, marks it as a part of the outer one, so that the two are reported as
 * one.
 */
export function linkToOuterStub(fn: unknown, outer: StubNote | undefined): void {
  const note = (doubleOf(fn) as Partial<CallableDouble> | undefined)?.spy?.note;
  if (note) note.outer ??= outer;
}

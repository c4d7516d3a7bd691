// The fluent entry's one hook in the engine. It sees each call of any double, and steps in for two things: a call
// inside `Substitute.inOrder`, and a `.returns()` on a value that is already stubbed.
import { type Double, doubleOf } from "../history/double";
import { type PathLink, stepsTo } from "../history/place";
import { type Interceptor, registry } from "../history/registry";
import { markAsOurs } from "../printing/errors";
import { printPath } from "../printing/path";
import { throwing } from "../spies/answers";
import type { CallableDouble } from "../spies/spy";

export type StubMethod = "returns" | "resolves" | "rejects" | "throws" | "mimicks";

export function isStubMethod(key: unknown): key is StubMethod {
  return key === "returns" || key === "resolves" || key === "rejects" || key === "throws" || key === "mimicks";
}

/** Handles a call inside a `Substitute.inOrder` block. Such a call is collected, and not made. */
type InOrderHandler = (double: Double, args: unknown[]) => unknown;

/**
 * A key on the place of a double that a substitute has returned as a value. It holds the place that last returned the
 * double.
 */
const GIVEN_BY = Symbol("given by");
type Given = PathLink & { [GIVEN_BY]?: PathLink };

class FluentInterceptor implements Interceptor {
  block: InOrderHandler | undefined;

  intercept(double: CallableDouble, args: unknown[]): ReturnType<Interceptor["intercept"]> {
    const { block } = this;
    if (block) return { answer: () => block(double, args), isRecorded: false };
    const error = double.spy.declared.isInvented && this.errorForLateVerb(double.place);
    return error ? { answer: throwing(error), isRecorded: true } : undefined;
  }

  during<T>(block: InOrderHandler, work: () => T): T {
    this.block = block;
    try {
      return work();
    } finally {
      this.block = undefined;
    }
  }

  /** Notes that the node at `from` returns this value. */
  given(from: PathLink, value: unknown): unknown {
    const double = doubleOf(value);
    const known = double && (double.place as Given)[GIVEN_BY];
    if (!double || known === from) return value;
    // A supplied spy is called directly, so this is the only way to learn what it returns.
    if (double.kind === "spy" && !known) double.watch(() => this.given(from, double.calls().at(-1)?.value));
    (double.place as Given)[GIVEN_BY] = from;
    return value;
  }

  /**
   * Once `sub.user(…)` is stubbed, it returns the stub's value, so a second `.returns()` is called on that value. A
   * value that invents its members would accept the call silently. So a call of such an invented member gets this
   * error.
   */
  errorForLateVerb({ parent, step }: PathLink): Error | undefined {
    const from = isStubMethod(step) && (parent as Given | undefined)?.[GIVEN_BY];
    if (!from) return undefined;
    const cause = `.${step}() was called on the value that ${printPath(stepsTo(from)) || "the substitute"} already gives`;
    const advice = "Start from Substitute.configure(substitute) to stub it again.";
    return markAsOurs(new TypeError(`${cause}, so it would stub nothing there. ${advice}`));
  }
}

/** Every loaded copy of the entry uses the first one's. */
export const interceptor = (registry.interceptor ??= new FluentInterceptor()) as FluentInterceptor;

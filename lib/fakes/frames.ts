// Tracks the calls of test helpers. A literal in a helper is a different value in each call.
import type ts from "typescript";
import { ancestorsOf, isVariableName, nodesIn } from "../compiler/syntax";
import type { TestCode } from "./code";
import type { CallFrame, FunctionValue, Value, NodeInFrame } from "./value";
import type { VariableIndex } from "./variable-index";

/** How many nested helper calls a value is traced through. Beyond that it is left unchecked. */
const MAX_CALLS = 5;

/** A cache keyed by frame and node. */
export type FrameCache<T> = Map<CallFrame | undefined, Map<ts.Node, T>>;

export function cached<T>(table: FrameCache<T>, { node, frame }: NodeInFrame, make: () => T): T {
  let inFrame = table.get(frame);
  if (!inFrame) table.set(frame, (inFrame = new Map<ts.Node, T>()));
  if (!inFrame.has(node)) inFrame.set(node, make());
  return inFrame.get(node)!;
}

export class CallFrames {
  private readonly frames: FrameCache<Map<FunctionValue, CallFrame>> = new Map();
  private readonly callers = new Map<ts.Node, readonly (CallFrame | undefined)[]>();
  private readonly dependent = new Map<ts.Node, boolean>();

  constructor(
    private readonly code: TestCode,
    private readonly variables: VariableIndex,
    private readonly valuesOf: (expr: NodeInFrame) => readonly Value[],
  ) {}

  /** The helper calls in which a node runs. Outside any helper, this is `[undefined]`. */
  framesAt(node: ts.Node): readonly (CallFrame | undefined)[] {
    let fn: ts.Node | undefined = node.parent;
    while (fn && !this.variables.callsOf(fn).length) fn = fn.parent;
    // A signature with no body, such as one overload of several, never runs.
    if (!fn || !(fn as Partial<ts.FunctionLikeDeclaration>).body || !this.code.ts.isFunctionLike(fn))
      return [undefined];
    if (!this.callers.has(fn)) {
      this.callers.set(fn, []);
      const frames = this.variables
        .callsOf(fn)
        .flatMap((call) =>
          this.framesAt(call).flatMap((frame) =>
            this.valuesOf({ node: call.expression, frame }).flatMap(
              (callee) =>
                (callee.kind === "function" && callee.node === fn && this.frameFor(callee, call, frame)) || [],
            ),
          ),
        );
      this.callers.set(fn, frames.length ? [...new Set(frames)] : [undefined]);
    }
    return this.callers.get(fn)!;
  }

  /** Whether a call's arguments use a variable of an enclosing helper. If not, they are the same in every frame. */
  dependsOnHelper(call: ts.CallExpression | ts.NewExpression): boolean {
    if (!this.dependent.has(call)) {
      const { code } = this;
      const isHelperVariable = (node: ts.Node): boolean => {
        const declaration = isVariableName(code, node) && code.localDeclarationOf(node);
        return (
          !!declaration &&
          (declaration.pos < call.pos || declaration.end > call.end) &&
          ancestorsOf(declaration).some(code.ts.isFunctionLike)
        );
      };
      this.dependent.set(call, call.arguments?.some((each) => nodesIn(each).some(isHelperVariable)) === true);
    }
    return this.dependent.get(call)!;
  }

  frameFor(callee: FunctionValue, call: ts.CallExpression, caller: CallFrame | undefined): CallFrame | undefined {
    // Share the frame where possible. Builders call builders, and every route to one would otherwise get its own frame.
    const frame = caller && this.dependsOnHelper(call) ? caller : undefined;
    const depth = Math.max(frame?.depth ?? 0, callee.frame?.depth ?? 0) + 1;
    if (depth > MAX_CALLS || caller?.fn === callee.node) return undefined;
    const frames = cached(this.frames, { node: call, frame }, () => new Map<FunctionValue, CallFrame>());
    if (!frames.has(callee))
      frames.set(callee, {
        fn: callee.node,
        args: call.arguments.map((node) => ({ node, frame })),
        outer: callee.frame,
        depth,
      });
    return frames.get(callee);
  }
}

/** The frame of the helper that contains a node, searching from `innermost` outwards. */
export function frameAround(node: ts.Node, innermost: CallFrame | undefined): CallFrame | undefined {
  let frame = innermost;
  const isInside = ({ fn }: CallFrame): boolean =>
    fn !== node && fn.pos <= node.pos && node.end <= fn.end && fn.getSourceFile() === node.getSourceFile();
  while (frame && !isInside(frame)) frame = frame.outer;
  return frame;
}

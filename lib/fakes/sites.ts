// Visits the "sites" in test code: the casts, calls and assignments that show which real type a fake stands for.
import type ts from "typescript";
import { isStringLiteralLike, withoutWrappers } from "../compiler/syntax";
import { CallSites } from "./call-sites";
import type { SiteContext } from "./context";
import type { LinkTarget } from "./links";
import { hasSetter, isClass } from "./members";
import type { ModuleMock } from "./module-mocks";
import type { RealType } from "./real-type";
import { NO_USE, TypedSites } from "./typed-sites";
import { isWrittenInTest, unknown, type Value, type NodeInFrame } from "./value";
import { isAssignment } from "./variable-index";

export class Sites {
  private readonly calls: CallSites;
  private readonly typed: TypedSites;

  constructor(private readonly context: SiteContext) {
    this.typed = new TypedSites(context);
    this.calls = new CallSites(context, this.typed);
  }

  /** The first pass. It records added members and untyped values, which the second pass depends on. */
  prepare(node: ts.Node): void {
    const { code, tracer, usageSites } = this.context;
    const { ts } = code;
    if (isAssignment(code, node)) {
      const target = this.memberIn(node.left);
      for (const frame of target ? tracer.frames.framesAt(node) : []) {
        for (const owner of tracer.valuesOf({ node: target!.owner, frame }))
          if (isWrittenInTest(owner) && !hasSetter(code, owner.node, target!.name))
            tracer.add(owner, { ...target!, value: { node: node.right, frame } });
      }
      return;
    }
    if (ts.isCallExpression(node)) {
      const meaning = code.meaningOf(node);
      if (meaning?.kind === "assign") return this.noteAssigned(node);
      if (meaning?.kind === "member") return this.noteSpied(node);
      if (meaning?.kind !== "typed" || !meaning.infers || node.typeArguments) return;
      for (const frame of tracer.frames.framesAt(node))
        for (const value of tracer.valuesOf({ node, frame })) usageSites.untyped.add(value.node);
      return;
    }
    this.typed.noteUntyped(node);
  }

  /** The second pass. It links fakes to real types. */
  visit(node: ts.Node): void {
    const { code, tracer, usageSites } = this.context;
    const { ts } = code;
    const inEachFrame = (visit: (at: NodeInFrame) => void): void =>
      tracer.frames.framesAt(node).forEach((frame) => visit({ node, frame }));
    if (ts.isCallExpression(node) && this.calls.isLibraryCall(node)) inEachFrame((at) => this.calls.visit(node, at));
    else if (ts.isCallOrNewExpression(node)) {
      const frames = node.arguments?.length ? tracer.frames.framesAt(node) : [];
      for (const frame of frames.length > 1 && !tracer.frames.dependsOnHelper(node) ? frames.slice(0, 1) : frames)
        usageSites.inCall(node, { node, frame });
      if (node.typeArguments) inEachFrame((at) => this.typed.helperCall(at));
    } else if (isClass(code, node)) inEachFrame((at) => this.subclass(node, at));
    else if (ts.isObjectLiteralExpression(node)) this.context.providers.provider(node);
    else if (isAssignment(code, node)) inEachFrame((at) => this.assignment(node, at));
    else if (ts.isJsxOpeningLikeElement(node)) inEachFrame((at) => usageSites.inElement(node, at));
    else this.typed.visit(node);
  }

  /** `Object.assign(fake, { … })` adds to a fake, as an assignment does. */
  private noteAssigned(call: ts.CallExpression): void {
    const { code, tracer } = this.context;
    if (!call.arguments.length || code.ts.isObjectLiteralExpression(withoutWrappers(code, call.arguments[0]))) return;
    for (const frame of tracer.frames.framesAt(call)) {
      const [owners, ...sources] = call.arguments.map((node) =>
        tracer.valuesOf({ node, frame }).filter(isWrittenInTest),
      );
      const members = sources.flat().flatMap((each) => tracer.allMembersOf(each));
      for (const owner of owners) for (const member of members) tracer.add(owner, member);
    }
  }

  /** Spying on a member that a fake lacks counts as adding that member. */
  private noteSpied(call: ts.CallExpression): void {
    const { code, tracer } = this.context;
    const [owner, key] = call.arguments.map((each) => withoutWrappers(code, each));
    if (!key || !isStringLiteralLike(code, key)) return;
    for (const frame of tracer.frames.framesAt(call)) {
      const [name, at] = [key.text, { node: key, frame }];
      for (const fake of tracer.valuesOf({ node: owner, frame }))
        if (fake.kind === "object" && !tracer.membersOf(fake).byName.has(name) && !fake.added?.byName.has(name))
          tracer.add(fake, { name, nameNode: key, value: { ...at, knownValue: unknown(at) } });
    }
  }

  /** Links a module's factory, or its file in `__mocks__`. */
  module({ path, type, exports, mayBeDefault }: ModuleMock): void {
    const { links, types, tracer } = this.context;
    for (const expr of exports) {
      if (!type) continue;
      const values = tracer.valuesOf(expr);
      links.noteFakes(values.filter(isWrittenInTest), "");
      // Without `__esModule`, a default import receives the whole object.
      const isMarked = values.some((each) => each.kind === "object" && tracer.membersOf(each).byName.has("__esModule"));
      const hasDefault = mayBeDefault && !isMarked && type.parts.some((part) => types.declares(part, "default"));
      const whole = hasDefault ? types.unionOf([type, types.member(type.parts, "default")]) : type;
      if (whole) links.link(expr, { type: whole, isModule: true, path: path?.text, isAwaited: true });
    }
  }

  /**
   * Links a class to its real base class, to which it may add members, or else to the interfaces that it implements.
   */
  private subclass(node: ts.ClassLikeDeclaration, at: NodeInFrame): void {
    const { code, tracer, links, types } = this.context;
    const base = tracer.baseOf(node)?.();
    const type = base && types.asOpen(base);
    if (type) links.link(at, { type }, [tracer.instanceOf(at)]);
    const clause = node.heritageClauses?.find(({ token }) => token === code.ts.SyntaxKind.ImplementsKeyword);
    const all = base
      ? []
      : (clause?.types ?? []).map((each) =>
          types.of(code.checker.getTypeAtLocation(each), { isGeneric: !!node.typeParameters }),
        );
    const implemented = types.unionOf(all);
    if (implemented) links.link(at, { type: implemented }, [tracer.instanceOf(at)]);
  }

  /** Links `real.member = fake`. The first pass has already handled assignments to a fake's own members. */
  private assignment(node: ts.BinaryExpression, { frame }: NodeInFrame): void {
    const { code, types, tracer, links, usageSites } = this.context;
    const target = this.memberIn(node.left);
    if (!target) return;
    const expr = { node: node.right, frame };
    const owners = tracer.valuesOf({ node: target.owner, frame });
    if (owners.some(isWrittenInTest)) return;
    const values = tracer.valuesOf(expr).filter(isWrittenInTest);
    const owner = (): RealType | undefined => tracer.realTypeOf(owners);
    const member = (): LinkTarget["member"] => ({ owner: owner()!.parts, name: target.name });
    const expected = (real = owner()): RealType | undefined => real && types.member(real.parts, target.name);
    const isCast = withoutWrappers(code, target.owner) !== target.owner || code.ts.isElementAccessExpression(node.left);
    const isFake = values.some(({ kind }) => kind === "stub" || (isCast && kind !== "primitive"));
    if (!isFake) return usageSites.find(expr, expected, 1, member);
    links.noteFakes(values, NO_USE);
    const [real, type] = [owner(), expected()];
    if (type) links.link(expr, { type, member: member() }, values);
    // Tests add members to the global object, and data to errors and requests.
    const isGlobal = real?.parts.some((part) => types.declares(part, "parseInt"));
    // A test may build a fake of something larger on top of an instance of a package's class, such as an emitter.
    const isBaseOfLargerFake = owners.some(
      (each) => code.ts.isNewExpression(each.node) && real?.parts.some((part) => types.isFromPackage(part)),
    );
    const isProjectType = real?.parts.every((part) => !types.isFromPackage(part));
    const isReplacement = (each: Value): boolean =>
      each.kind === "stub" || each.kind === "function" || (isProjectType === true && usageSites.isStubbed(each));
    if (real && !isGlobal && !isBaseOfLargerFake && values.some(isReplacement))
      links.linkName(target.nameNode, target.name, real);
  }

  private memberIn(left: ts.Expression): { owner: ts.Expression; name: string; nameNode: ts.Node } | undefined {
    const { code } = this.context;
    const target = withoutWrappers(code, left);
    if (code.ts.isPropertyAccessExpression(target))
      return { owner: target.expression, name: target.name.text, nameNode: target.name };
    if (!code.ts.isElementAccessExpression(target) || !isStringLiteralLike(code, target.argumentExpression))
      return undefined;
    return { owner: target.expression, name: target.argumentExpression.text, nameNode: target.argumentExpression };
  }
}

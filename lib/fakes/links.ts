// Walks each fake alongside its real type, and links each of its values and members to what it stands for.
import type ts from "typescript";
import { withoutWrappers } from "../compiler/syntax";
import type { TestCode } from "./code";
import type { Compatibility } from "./compatibility";
import type { ValueTracer } from "./tracer";
import type { TypePart, RealType, RealTypes } from "./real-type";
import type { FunctionValue, Member, StubResult, StubValue, Value, NodeInFrame } from "./value";

/** The real type that one value in a fake stands for. */
export interface LinkTarget {
  readonly type: RealType;
  /** The real member that has this type, such as `find` in `Repo`. The root of a fake has none. */
  readonly member?: { readonly owner: readonly TypePart[]; readonly name: string } | undefined;
  /** Whether this is that member's return type. */
  readonly isResult?: boolean;
  /** Whether test code declared the type. Such a type is used only if the fake has no other. */
  readonly isDeclaredInTest?: boolean | undefined;
  /** Whether a promise of the type is also accepted. */
  readonly isAwaited?: boolean;
  /** Whether a wrong value here is probably intentional, as in `parse(1 as any)`. */
  readonly isDeliberate?: boolean;
  /** Whether the type is a module. A fake's default export may then be a copy of the whole module. */
  readonly isModule?: boolean;
  /** That module's path, as the test wrote it. */
  readonly path?: string | undefined;
  /** Whether this is the result of `new`. */
  readonly isConstructed?: boolean;
  /** For a method, the value of `this`. */
  readonly self?: Value | undefined;
}

/** One use of a value, with every target that it has there. It needs to fit only one of them. */
export interface ValueLink {
  /** Where the value is used. It may be defined elsewhere. */
  readonly usedAt: ts.Node;
  readonly value: Value;
  readonly targets: LinkTarget[];
}

/** A member of a fake, with every target of that fake. Only one of them needs to have the member. */
export interface MemberLink {
  readonly member: Member;
  /** This is undefined if the member is only named, as in a call of `spyOn`. */
  readonly fake: Value | undefined;
  readonly owners: LinkTarget[];
}

export class Links {
  readonly members = new Map<ts.Node, MemberLink>();
  /** Each fake, with the message to show if it ends up unchecked. */
  readonly fakes = new Map<ts.Node, string>();
  readonly checked = new Set<ts.Node>();
  private readonly byUse = new Map<ts.Node, Map<ts.Node | Value, ValueLink>>();
  private readonly walked = new Map<Value, LinkTarget[]>();
  private readonly callTargets = new Map<Value, LinkTarget[]>();
  private readonly promises = new Map<StubResult, Value>();
  private readonly pending: (() => void)[] = [];

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly tracer: ValueTracer,
    private readonly compatibility: Compatibility,
    private readonly isWanted: (node: ts.Node) => boolean = () => true,
  ) {}

  values(): ValueLink[] {
    return [...this.byUse.values()].flatMap((each) => [...each.values()]);
  }

  /** Whether the value has any target. */
  isLinked(value: Value): boolean {
    return this.walked.has(value);
  }

  /** Records these values as fakes, whether or not a real type is found for them. */
  noteFakes(values: readonly Value[], whyUnchecked: string): void {
    for (const value of values) {
      if (value.kind === "declared" || value.kind === "result" || value.kind === "stub") continue;
      if (value.kind === "primitive" && value.value == null) continue;
      if (value.kind === "promise")
        this.noteFakes(
          value.items.flatMap((item) => this.tracer.valuesOf(item)).filter(({ kind }) => kind !== "promise"),
          whyUnchecked,
        );
      else if (!this.fakes.has(value.node) && this.code.has(value.node)) this.fakes.set(value.node, whyUnchecked);
    }
  }

  /** Links an expression's values to a target. */
  link(expr: NodeInFrame, target: LinkTarget, values = this.tracer.valuesOf(expr)): void {
    this.pending.push(() => values.forEach((value) => this.linkValue(expr.node, value, target)));
  }

  /** Notes that test code names a member of a real object, as `spyOn(repo, "find")` does. */
  linkName(nameNode: ts.Node, name: string, owner: RealType): void {
    const parts = owner.parts.filter(({ kind }) => kind === "object");
    if (!parts.length) return;
    this.noteMember({ name, nameNode, value: { node: nameNode, frame: undefined } }, { type: { ...owner, parts } });
    this.fakes.set(nameNode, ACCEPTS_ANYTHING);
    if (!parts.some((part) => this.types.takesAnyName(part))) this.checked.add(nameNode);
  }

  /** Gives a stub one more result. */
  addStubResult(stub: StubValue | FunctionValue, result: StubResult): void {
    (stub.results ??= []).push(result);
    for (const target of this.callTargets.get(stub) ?? []) this.linkResult(result, target);
  }

  /** Notes that a stub's result is a fake. */
  noteFakeResult({ behaviour, given }: StubResult, whyUnchecked: string): void {
    const values = behaviour === "rejects" || behaviour === "returnsThis" ? [] : this.tracer.valuesOf(given);
    if (behaviour !== "implementation") return this.noteFakes(values, whyUnchecked);
    for (const each of values)
      if (each.kind === "function")
        for (const result of this.tracer.resultsOf(each)) this.noteFakes(this.tracer.valuesOf(result), whyUnchecked);
  }

  /** The target for the return value of these parts. */
  resultOf(
    parts: readonly TypePart[],
    { member, isDeclaredInTest, self }: Omit<LinkTarget, "type">,
  ): LinkTarget | undefined {
    const type = this.types.returnType(parts);
    return (
      type && {
        type,
        member,
        isDeclaredInTest,
        self,
        isResult: true,
        isConstructed: parts.every((part) => !this.types.callSignatures(part).length),
      }
    );
  }

  /** @param target The stubbed function's return type. */
  linkResult(result: StubResult, target: LinkTarget): void {
    const { behaviour, given } = result;
    if (behaviour === "returns") return this.link(given, target);
    if (behaviour === "returnsThis") return this.linkSelf(target);
    if (behaviour === "implementation") {
      for (const each of this.tracer.valuesOf(given)) this.linkCallResult(each, target);
      return;
    }
    if (!this.promises.has(result))
      this.promises.set(result, {
        kind: "promise",
        node: given.node,
        frame: given.frame,
        items: behaviour === "resolves" ? [given] : [],
      });
    this.link(given, target, [this.promises.get(result)!]);
  }

  /** Runs the pending links until none is left. It uses a loop, because a deep fake could overflow the call stack. */
  finish(): void {
    for (let next; (next = this.pending.pop());) next();
  }

  private linkValue(usedAt: ts.Node, value: Value, target: LinkTarget): void {
    if (value.kind === "declared" || (value.kind === "real" && !this.isWanted(usedAt))) return;
    if (value.kind === "result") return this.linkCallResult(value.stub, target);
    if (target.isAwaited && value.kind === "promise") return value.items.forEach((item) => this.link(item, target));
    const awaited = target.isAwaited && value.kind === "real" ? this.awaited(value) : value;

    if (!this.byUse.has(usedAt)) this.byUse.set(usedAt, new Map());
    const here = this.byUse.get(usedAt)!;
    // In `resolves(x)`, one node is both the promise and its value.
    const key = value.kind === "promise" ? value : value.node;
    const link = here.get(key) ?? { usedAt, value: awaited, targets: [] };
    here.set(key, link);
    if (!link.targets.some((each) => isSame(each, target))) link.targets.push(target);

    const walked = this.walked.get(value) ?? [];
    if (walked.some((each) => isSame(each, target) && each.self === target.self) || walked.length > MAX_TARGETS) return;
    if (value.kind !== "real" && value.kind !== "primitive") this.walked.set(value, [...walked, target]);
    const parts = this.compatibility.partsFor(awaited, target.type);
    const isSeen =
      value.kind === "real"
        ? value.type() !== undefined
        : value.kind !== "object" || !parts.some((part) => this.types.takesAnyName(part));
    if (isSeen && value.kind !== "promise") this.checked.add(value.node);
    if (parts.some(({ kind }) => kind === "object")) this.walk(value, parts, target);
  }

  private awaited(value: Value & { kind: "real" }): Value {
    const type = (real = value.type()): RealType | undefined => real && this.types.awaited(real.parts);
    return { ...value, type };
  }

  private walk(value: Value, parts: readonly TypePart[], target: LinkTarget): void {
    const { types } = this;
    const inside = (item: NodeInFrame, type: RealType | undefined, isAwaited = false): void => {
      const { member, isResult = false, isDeclaredInTest, self } = target;
      if (type) this.link(item, { type, member, isResult, isDeclaredInTest, isAwaited, self });
      else this.noteObjectFakes(item);
    };
    switch (value.kind) {
      case "promise":
        return value.items.forEach((item) => inside(item, types.awaited(parts), true));
      case "observable":
        return value.items.forEach((item) => inside(item, types.typeArgument(parts)));
      case "array": {
        const spreadAt = value.items.findIndex(({ knownValue }) => knownValue);
        return value.items.forEach((item, index) =>
          inside(item, types.item(parts, spreadAt >= 0 && index >= spreadAt ? -1 : index)),
        );
      }
      case "object": {
        // Awaiting a fake that has no `then` returns the fake itself, so a fake of a query also stands for the query's
        // result.
        const queries = parts.filter((part) => types.isThenable(part));
        if (queries.length && !this.tracer.membersOf(value).byName.has("then"))
          this.linkSelf({ ...target, type: types.awaited(queries) ?? types.asOpen(target.type)!, self: value });
        return this.walkMembers(value, parts, target);
      }
      case "class":
      case "function":
      case "stub": {
        if (value.kind === "class" || value.added) this.walkMembers(value, parts, target);
        const result = this.resultOf(parts, target);
        if (result) this.linkCallResult(value, result);
        else if (value.kind === "function") this.tracer.resultsOf(value).forEach((each) => this.noteObjectFakes(each));
      }
    }
  }

  private walkMembers(value: Value, parts: readonly TypePart[], target: LinkTarget): void {
    const owner = { ...target, type: { ...target.type, parts } };
    const added = value.added?.all ?? [];
    for (const member of [...this.tracer.allMembersOf(value), ...added]) {
      this.noteMember(member, owner, value);
      if (member.isInternal) continue;
      const { name } = member;
      const real = this.types.member(parts, name);
      // A fake's default export may be a copy of the whole module, even if the real module's is not.
      const isMirror = name === "default" && target.isModule;
      const type =
        isMirror && (real || !parts.some((part) => this.types.hasMember(part, name)))
          ? this.types.unionOf([target.type, ...(real ? [real] : [])])
          : real;
      if (type)
        this.link(member.value, {
          type,
          member: { owner: parts, name },
          isDeclaredInTest: target.isDeclaredInTest,
          self: value,
        });
      else if (parts.some((part) => this.types.hasMember(part, name))) this.noteObjectFakes(member.value);
    }
  }

  private noteMember(member: Member, owner: LinkTarget, fake?: Value): void {
    if (!this.members.has(member.nameNode)) this.members.set(member.nameNode, { member, fake, owners: [] });
    const { owners } = this.members.get(member.nameNode)!;
    if (
      !owners.some(
        ({ type, isDeclaredInTest }) => type.types === owner.type.types && isDeclaredInTest === owner.isDeclaredInTest,
      )
    )
      owners.push(owner);
  }

  /** Links the value's return values to a target. */
  linkCallResult(value: Value, target: LinkTarget): void {
    const { ts } = this.code;
    const instance = target.isConstructed ? this.tracer.instanceOf(value) : undefined;
    // A fake constructor may have its members on its `prototype`.
    if (instance?.added) this.link(value, target, [instance]);
    if (value.kind === "stub" || value.kind === "function") {
      const targets = this.callTargets.get(value) ?? [];
      if (targets.some((each) => isSame(each, target) && each.self === target.self) || targets.length > MAX_TARGETS)
        return;
      this.callTargets.set(value, [...targets, target]);
      for (const result of value.results ?? []) this.pending.push(() => this.linkResult(result, target));
    }
    if (value.kind === "class" || value.kind === "function") {
      const fillsThis =
        value.kind === "class" ||
        (instance && !ts.isArrowFunction(value.node) && this.tracer.membersOf(instance).byName.size);
      if (fillsThis) this.link(value, target, [this.tracer.instanceOf(value)]);
      for (const result of value.kind === "function" ? this.tracer.resultsOf(value) : []) {
        const values = this.tracer.valuesOf(result);
        if (withoutWrappers(this.code, result.node as ts.Expression).kind === ts.SyntaxKind.ThisKeyword)
          this.linkSelf(target);
        // A function may fake a class component, and return what that renders.
        else if (target.isConstructed)
          this.link(
            result,
            target,
            values.filter(({ kind }) => kind === "object" || kind === "result"),
          );
        else this.link(result, target);
        if (!target.isConstructed) this.noteFakes(values, NO_VALUE_TYPE);
      }
    }
  }

  /**
   * Handles a builder's method that returns the fake itself. The fake then also stands for the method's return type.
   */
  private linkSelf(target: LinkTarget): void {
    const { self, type } = target;
    const parts = self?.kind === "object" ? this.compatibility.partsFor(self, type) : [];
    if (parts.length)
      this.pending.push(() => this.linkValue(self!.node, self!, { type, isDeclaredInTest: target.isDeclaredInTest }));
  }

  private noteObjectFakes(expr: NodeInFrame): void {
    this.noteFakes(
      this.tracer.valuesOf(expr).filter(({ kind }) => kind === "object" || kind === "promise" || kind === "array"),
      ACCEPTS_ANYTHING,
    );
  }
}

/** The limit on targets for one value, since a generic builder may return a new type at every step. */
const MAX_TARGETS = 40;

const ACCEPTS_ANYTHING =
  "The real code accepts any value here, or the type depends on a type argument. Cast the fake to its real type.";
const NO_VALUE_TYPE = "This value is `any`, or its real type depends on a type argument. Cast it to its real type.";

function isSame(a: LinkTarget, b: LinkTarget): boolean {
  return a.type === b.type && a.isDeclaredInTest === b.isDeclaredInTest && a.isAwaited === b.isAwaited;
}

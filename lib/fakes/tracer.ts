// Traces an expression back to the values that test code created for it.
import type ts from "typescript";
import { isLambda, isStringLiteralLike } from "../compiler/syntax";
import type { Annotations } from "./annotations";
import { Arrays } from "./arrays";
import { Branches } from "./branches";
import type { TestCode } from "./code";
import { frameAround, CallFrames, cached, type FrameCache } from "./frames";
import { LibraryValues } from "./library-values";
import { entriesOf, isClass, nameOf } from "./members";
import type { Modules } from "./modules";
import type { RealType, RealTypes } from "./real-type";
import { type Stubbing, stubbingAt } from "./stubbing";
import type { Tokens } from "./tokens";
import {
  type CallFrame,
  type Member,
  type ObjectValue,
  type StubValue,
  unknown,
  type Value,
  type NodeInFrame,
} from "./value";
import { ByBlock, type VariableIndex } from "./variable-index";

/** How many steps a value is traced through. Beyond that it is left unchecked. */
const MAX_STEPS = 300;

export class ValueTracer {
  readonly frames: CallFrames;
  readonly branches: Branches;
  private readonly arrays: Arrays;
  private readonly libraryValues: LibraryValues;
  private traced: FrameCache<readonly Value[]> = new Map();
  /** A literal must be the same `Value` however it is reached, so that later changes to it are seen. */
  private readonly created: FrameCache<Value> = new Map();
  private readonly instances: FrameCache<ObjectValue> = new Map();
  private readonly members = new Map<Value, Members>();
  private steps = 0;

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
    private readonly annotations: Annotations,
    modules: Modules,
    private readonly variables: VariableIndex,
    private readonly tokens: Tokens,
  ) {
    this.frames = new CallFrames(code, variables, (expr) => this.valuesOf(expr));
    this.libraryValues = new LibraryValues(code, types, this, modules);
    this.arrays = new Arrays(code, types, this);
    this.branches = new Branches(code, (expr) => this.valuesOf(expr));
  }

  valuesOf(expr: NodeInFrame): readonly Value[] {
    if (expr.knownValue) return [expr.knownValue];
    if (this.steps > MAX_STEPS) return [unknown(expr)];
    return cached(this.traced, expr, () => {
      // Cache an empty result first, so that a circular reference adds nothing.
      this.traced.get(expr.frame)!.set(expr.node, []);
      this.steps++;
      const values = this.trace(expr);
      this.steps--;
      return values.length > 1 ? [...new Set(values)] : values;
    });
  }

  /** The real type of the values that come from real code or have a declared type. */
  realTypeOf(values: readonly Value[]): RealType | undefined {
    const known = values.flatMap((each) => ((each.kind === "real" || each.kind === "declared") && each.type()) || []);
    return this.types.unionOf(known);
  }

  stubbingAt(call: ts.CallExpression, frame: CallFrame | undefined): Stubbing | undefined {
    return stubbingAt(this.code, call, (node) => {
      const values = this.valuesOf({ node, frame });
      if (values.some(({ kind }) => kind === "stub" || kind === "function")) return true;
      return this.realTypeOf(values)?.parts.some((part) => this.types.callSignatures(part).length) === true;
    });
  }

  /** A value's members, including those from spreads. If two have the same name, the later one wins. */
  membersOf(value: Value): Members {
    if (!this.members.has(value)) {
      const members: Members = { byName: new Map(), realSpreads: [] };
      this.members.set(value, members);
      for (const entry of entriesOf(this.code, value)) {
        if (!("spread" in entry)) members.byName.set(entry.name, [entry]);
        else this.spread(entry.spread, members);
      }
    }
    return this.members.get(value)!;
  }

  allMembersOf(value: Value): Member[] {
    return [...this.membersOf(value).byName.values()].flat();
  }

  /** Records `object.name = value`. Values that were traced earlier may now be out of date. */
  add(object: Value, member: Member): void {
    const { all, byName } = (object.added ??= { all: [] as Member[], byName: new Map<string, ByBlock<Member>>() });
    all.push(member);
    if (!byName.has(member.name)) byName.set(member.name, new ByBlock(this.code));
    byName.get(member.name)!.add(member.nameNode, member);
  }

  /** Call it once all members have been added, or after an error. */
  clearCache(): void {
    this.steps = 0;
    this.traced = new Map();
  }

  instanceOf({ node, frame }: NodeInFrame): Value & ObjectValue {
    return cached(this.instances, { node, frame }, () => ({ kind: "object", node, frame }));
  }

  /** The expressions that a function returns. For an async function, this is a single promise of them. */
  resultsOf({ node, frame }: NodeInFrame): NodeInFrame[] {
    const { ts } = this.code;
    const fn = node as ts.FunctionLikeDeclaration;
    if (fn.asteriskToken || !fn.body) return [];
    const results = this.branches.reached(fn, frame).map((each) => ({ node: each, frame }));
    if (!(ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async)) return results;
    const knownValue = cached(this.created, { node: asyncKeywordOf(fn), frame }, (): Value => ({
      kind: "promise",
      node,
      frame,
      items: results,
    }));
    return [{ node, frame, knownValue }];
  }

  read(owners: readonly Value[], name: string, at: NodeInFrame): Value[] {
    return owners.flatMap((owner): readonly Value[] => {
      if (owner.kind === "real" || owner.kind === "declared")
        return [{ ...at, kind: owner.kind, type: () => this.memberOfReal(owner.type(), name) }];
      if (owner.kind === "array") {
        const item =
          /^\d+$/.test(name) && !owner.items.some(({ knownValue }) => knownValue) && owner.items[Number(name)];
        return item ? this.valuesOf(item) : [unknown(at)];
      }
      if (owner.kind === "result") return this.read(this.stubbedResults(owner.stub), name, at);
      if (owner.kind === "primitive") return owner.value == null ? [] : [unknown(at)];
      if (owner.kind !== "object" && name === "prototype") return [this.instanceOf(owner)];
      const { byName, realSpreads } = this.membersOf(owner);
      const members = [...(byName.get(name) ?? []), ...(owner.added?.byName.get(name)?.before(at.node) ?? [])];
      if (!members.length && owner.kind !== "object" && owner.kind !== "class") return [unknown(at)];
      return members.length ? members.flatMap(({ value }) => this.valuesOf(value)) : this.read(realSpreads, name, at);
    });
  }

  private memberOfReal(owner: RealType | undefined, name: string): RealType | undefined {
    return owner && this.types.member(owner.parts, name);
  }

  private stubbedResults({ results }: StubValue): Value[] {
    const given = results.flatMap(({ behaviour, given }) => {
      if (behaviour === "returns") return [given];
      const functions =
        behaviour === "implementation" ? this.valuesOf(given).filter(({ kind }) => kind === "function") : [];
      return functions.flatMap((each) => this.resultsOf(each));
    });
    return given.flatMap((each) => this.valuesOf(each)).filter(({ kind }) => kind !== "result");
  }

  private spread(from: NodeInFrame, into: Members): void {
    const values = this.valuesOf(from);
    const objects = values.filter(({ kind }) => kind === "object");
    const found = new Map<string, Member[]>();
    for (const object of objects) {
      const { byName, realSpreads } = this.membersOf(object);
      if (byName === into.byName) continue;
      for (const [name, members] of byName) found.set(name, [...(found.get(name) ?? []), ...members]);
      into.realSpreads.push(...realSpreads);
    }
    // If the spread may be any of several values, it may not overwrite an earlier member, so keep both.
    const isCertain = values.filter(({ kind }) => kind !== "declared").length === 1;
    for (const [name, members] of found)
      into.byName.set(name, isCertain ? members : [...new Set([...(into.byName.get(name) ?? []), ...members])]);
    into.realSpreads.push(
      ...values.filter(({ kind }) => kind !== "object" && kind !== "primitive" && kind !== "declared"),
    );
  }

  private trace(expr: NodeInFrame): readonly Value[] {
    const { code } = this;
    const { ts } = code;
    const { node, frame } = expr;
    const inner = (each: ts.Node): readonly Value[] => this.valuesOf({ node: each, frame });
    const once = (make: () => Value): Value[] => [cached(this.created, expr, make)];

    if (ts.isIdentifier(node)) return this.variable(node, expr);
    if (ts.isObjectLiteralExpression(node)) return once(() => ({ kind: "object", node, frame }));
    if (isStringLiteralLike(code, node)) return [{ kind: "primitive", node, frame, value: node.text }];
    if (ts.isCallExpression(node)) return this.call(node, expr);
    if (ts.isPropertyAccessExpression(node)) return this.access(node.expression, node.name.text, expr);
    if (ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)) return inner(node.expression);
    if (ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node))
      return [...inner(node.expression), ...this.declared(node.type, expr)];
    if (isLambda(code, node) || ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node))
      return once(() => ({ kind: "function", node, frame }));
    if (ts.isGetAccessorDeclaration(node)) return this.resultsOf(expr).flatMap((each) => this.valuesOf(each));
    if (isClass(code, node)) return once(() => ({ kind: "class", node, frame }));
    if (ts.isArrayLiteralExpression(node)) return once(() => this.arrays.literal(node, frame));
    if (ts.isAwaitExpression(node)) return this.awaited(inner(node.expression), expr);
    if (ts.isConditionalExpression(node)) {
      const truth = this.branches.truthOf(node.condition, frame);
      return [...(truth === false ? [] : inner(node.whenTrue)), ...(truth ? [] : inner(node.whenFalse))];
    }
    if (ts.isElementAccessExpression(node)) {
      const key = node.argumentExpression;
      return isStringLiteralLike(code, key) || ts.isNumericLiteral(key)
        ? this.access(node.expression, key.text, expr)
        : [this.real(expr)];
    }
    if (ts.isNewExpression(node)) return this.constructed(node, expr);
    if (ts.isBinaryExpression(node)) {
      const { QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken } = ts.SyntaxKind;
      const { kind } = node.operatorToken;
      if (kind === AmpersandAmpersandToken || kind === ts.SyntaxKind.EqualsToken) return inner(node.right);
      if (kind !== QuestionQuestionToken && kind !== BarBarToken) return [this.real(expr)];
      const isSkipped = (each: Value): boolean =>
        each.kind === "primitive" && (kind === BarBarToken ? !each.value : each.value == null);
      return [...inner(node.left).filter((each) => !isSkipped(each)), ...inner(node.right)];
    }
    const primitive = primitiveAt(code, node);
    if (primitive) return [{ kind: "primitive", node, frame, ...primitive }];
    return [node.kind === ts.SyntaxKind.ThisKeyword ? unknown(expr) : this.real(expr)];
  }

  /** The instance type of a test class's base class, computed lazily. */
  baseOf({ heritageClauses }: ts.ClassLikeDeclaration): (() => RealType | undefined) | undefined {
    const base = heritageClauses?.find(({ token }) => token === this.code.ts.SyntaxKind.ExtendsKeyword)?.types[0];
    return base && ((): RealType | undefined => this.types.at(base));
  }

  private constructed(node: ts.NewExpression, at: NodeInFrame): readonly Value[] {
    const meaning = this.code.meaningOf(node);
    if (meaning) return this.libraryValues.of(node, meaning, at);
    const classes = this.valuesOf({ node: node.expression, frame: at.frame }).filter((each) => each.kind === "class");
    if (!classes.length) return [this.real(at)];
    return classes.flatMap((each): Value[] => {
      const type = this.baseOf(each.node);
      // An instance of a subclass has members that are not written here.
      return type ? [this.real(at), { kind: "declared", node, frame: at.frame, type }] : [this.instanceOf(each)];
    });
  }

  /** A value of which only the compiler's type is known. */
  real({ node, frame }: NodeInFrame): Value {
    return { kind: "real", node, frame, type: () => this.types.at(node) };
  }

  declared(type: ts.TypeNode | undefined, { node, frame }: NodeInFrame): Value[] {
    if (!type || this.annotations.isUntyped(type) || this.code.ts.isConstTypeReference(type)) return [];
    return [{ kind: "declared", node, frame, type: () => this.annotations.typeOf(type) }];
  }

  private access(owner: ts.Expression, name: string, at: NodeInFrame): readonly Value[] {
    const declaration = this.code.declarationInNamespace(owner, at.node);
    if (declaration) return this.valuesOfDeclaration(declaration, at);
    return this.read(this.valuesOf({ node: owner, frame: at.frame }), name, at);
  }

  private awaited(values: readonly Value[], at: NodeInFrame): Value[] {
    return values.flatMap((each): readonly Value[] => {
      if (each.kind === "promise")
        return this.awaited(
          each.items
            .flatMap((item) => (item.knownValue === each ? [] : this.valuesOf(item)))
            .filter((item) => item !== each),
          at,
        );
      if (each.kind === "result") return [unknown(at)];
      if (each.kind !== "real" && each.kind !== "declared") return [each];
      const type = (real = each.type()): RealType | undefined => real && this.types.awaited(real.parts);
      return [{ kind: each.kind, node: at.node, frame: at.frame, type }];
    });
  }

  private variable(name: ts.Identifier, at: NodeInFrame): readonly Value[] {
    const declaration = this.code.declarationOf(name);
    if (declaration) return this.valuesOfDeclaration(declaration, at);
    return name.text === "undefined"
      ? [{ kind: "primitive", node: name, frame: at.frame, value: undefined }]
      : [this.real(at)];
  }

  private valuesOfDeclaration(declaration: ts.Node, at: NodeInFrame): readonly Value[] {
    const { ts } = this.code;
    const frame = frameAround(declaration, at.frame);
    const own = (node: ts.Node | undefined): readonly Value[] => (node ? this.valuesOf({ node, frame }) : []);
    if (ts.isFunctionDeclaration(declaration) || isClass(this.code, declaration)) return own(declaration);
    if (ts.isExportAssignment(declaration)) return own(declaration.expression);
    const isParameter = declaration.kind === ts.SyntaxKind.Parameter;
    if (!isParameter && !ts.isVariableDeclaration(declaration) && !ts.isBindingElement(declaration))
      return [this.real(at)];
    if (this.branches.isNarrowed(declaration)) return [this.real(at)];

    const { type, initializer, dotDotDotToken } = declaration as ts.ParameterDeclaration;
    const assigned = this.variables.assignedTo(declaration, at.node).flatMap((node) => {
      const frames = this.frames.framesAt(node);
      const current = frameAround(node, at.frame);
      return (current && frames.includes(current) ? [current] : frames).flatMap((each) =>
        this.valuesOf({ node, frame: each }),
      );
    });
    const loop = declaration.parent.parent;
    let given: readonly Value[] = [];
    if (dotDotDotToken) given = [unknown(at)];
    else if (ts.isBindingElement(declaration)) given = this.destructured(declaration, { ...at, frame });
    else if (isParameter) given = this.argument(declaration as ts.ParameterDeclaration, frame, at);
    else if (loop.kind === ts.SyntaxKind.ForOfStatement)
      given = this.arrays.itemsOf({ node: (loop as ts.ForOfStatement).expression, frame }) ?? [this.real(at)];
    else if (!initializer && !assigned.length) given = [this.real(at)];
    // A default value replaces a missing or `undefined` one.
    const present = initializer ? given.filter((each) => each.kind !== "primitive" || each.value !== undefined) : given;
    const needsInitializer =
      present.length < given.length || !present.some(({ kind }) => kind !== "declared" && kind !== "real");
    return [...present, ...(needsInitializer ? own(initializer) : []), ...assigned, ...this.declared(type, at)];
  }

  private argument(
    parameter: ts.ParameterDeclaration,
    frame: CallFrame | undefined,
    at: NodeInFrame,
  ): readonly Value[] {
    if (frame?.fn !== parameter.parent) return this.arrays.callbackItemsOf(parameter, frame) ?? [this.real(at)];
    const parameters = frame.fn.parameters.filter(({ name }) => name.getText() !== "this");
    const index = parameters.indexOf(parameter);
    if (frame.args.slice(0, index + 1).some(({ node }) => this.code.ts.isSpreadElement(node))) return [unknown(at)];
    return frame.args[index] ? this.valuesOf(frame.args[index]) : [];
  }

  private destructured(element: ts.BindingElement, at: NodeInFrame): Value[] {
    const { parent: pattern, propertyName = element.name } = element;
    const name = this.code.ts.isObjectBindingPattern(pattern)
      ? nameOf(this.code, propertyName)
      : String(pattern.elements.indexOf(element));
    if (name === undefined) return [unknown(at)];
    return this.read(this.valuesOfDeclaration(pattern.parent, { node: pattern, frame: at.frame }), name, at);
  }

  private call(node: ts.CallExpression, at: NodeInFrame): readonly Value[] {
    const { frame } = at;
    const meaning = this.code.meaningOf(node);
    if (meaning) return this.libraryValues.of(node, meaning, at);
    // Methods such as `mockReturnValue` return the stub itself.
    const stubbing = this.stubbingAt(node, frame);
    if (stubbing) return this.valuesOf({ node: stubbing.stub, frame });
    const items = this.arrays.selectedBy(node, frame);
    if (items) return items;
    const callees = this.valuesOf({ node: node.expression, frame }).filter(({ kind }) => kind !== "declared");
    if (!callees.some(({ kind }) => kind === "function" || kind === "stub"))
      return [this.arrays.mapped(node, at) ?? this.realResult(node, at)];
    return callees.flatMap((each): readonly Value[] => {
      if (each.kind === "stub") return [{ kind: "result", node, frame, stub: each }];
      const inside = each.kind === "function" && this.frames.frameFor(each, node, frame);
      if (!inside) return [unknown(at)];
      const results = this.resultsOf({ node: each.node, frame: inside }).flatMap((result) => this.valuesOf(result));
      const isGeneric = Boolean(each.node.typeParameters?.length);
      if (isGeneric && node.typeArguments) return [...results, { ...this.real(at), kind: "declared" } as Value];
      return [...results, ...(isGeneric ? [] : this.declared(each.node.type, at))];
    });
  }

  /**
   * The result of a real call. The compiler's type is not enough for `mocked.query()` if the member is an untyped stub,
   * or for a call that looks up a token.
   */
  private realResult(node: ts.CallExpression, at: NodeInFrame): Value {
    const { types } = this;
    const realOf = (each: ts.Node): RealType | undefined =>
      this.realTypeOf(this.valuesOf({ node: each, frame: at.frame }));
    const find = (): RealType | undefined => {
      const provided = this.tokens.typeInjectedBy(node, realOf);
      const own = provided ?? types.at(node);
      const callee = !own && realOf(node.expression);
      return callee ? types.returnType(callee.parts) : own;
    };
    return { kind: "real", node, frame: at.frame, type: lazy(find) };
  }
}

export interface Members {
  /** A name has several members if it comes from a spread that may be any of several values. */
  readonly byName: Map<string, readonly Member[]>;
  /** The spread values whose members are not written in test code. */
  readonly realSpreads: Value[];
}

/** Computes a type once, on first use. A type that depends on itself is unknown. */
function lazy(find: () => RealType | undefined): () => RealType | undefined {
  let [isAsked, type] = [false, undefined as RealType | undefined];
  return () => {
    if (!isAsked) {
      isAsked = true;
      type = find();
    }
    return type;
  };
}

function asyncKeywordOf(fn: ts.FunctionLikeDeclaration): ts.Node {
  return (fn as ts.ArrowFunction).modifiers![0];
}

function primitiveAt({ ts }: TestCode, node: ts.Node): { value: number | boolean | null } | undefined {
  if (ts.isNumericLiteral(node)) return { value: Number(node.text) };
  if (
    ts.isPrefixUnaryExpression(node) &&
    node.operator === ts.SyntaxKind.MinusToken &&
    ts.isNumericLiteral(node.operand)
  )
    return { value: -Number(node.operand.text) };
  if (node.kind === ts.SyntaxKind.NullKeyword) return { value: null };
  const isTrue = node.kind === ts.SyntaxKind.TrueKeyword;
  return isTrue || node.kind === ts.SyntaxKind.FalseKeyword ? { value: isTrue } : undefined;
}

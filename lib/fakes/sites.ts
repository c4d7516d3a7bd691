// The places in test code that say what a fake stands for.
import type ts from "typescript";
import { isText, withoutWrappers } from "../compiler/syntax";
import type { Annotations } from "./annotations";
import type { TestCode } from "./code";
import { type Follower, resultsFrom } from "./follow";
import type { Links, Target } from "./links";
import { isClass } from "./members";
import type { ModuleMock } from "./module-mocks";
import { PROVIDED, type Providers } from "./providers";
import type { RealType, RealTypes } from "./real-type";
import type { Uses } from "./uses";
import { isFake, isWritten, type Result, type Value, type Written } from "./value";
import { type Meaning, METHODS } from "./words";
import { isAssignment } from "./writes";

const NO_USE = "It has no type, and is passed to nothing that has one. Cast it to the type that it stands for.";
const NO_TYPE = "The type that it is given is `any`, generic or not found. Name the type that it stands for.";
const NO_FUNCTION =
  "Nothing says which function this stub stands for, or that may give anything. Write mocked(realFunction), or cast the stub's owner.";

export interface Context {
  readonly code: TestCode;
  readonly types: RealTypes;
  readonly annotations: Annotations;
  readonly follower: Follower;
  readonly links: Links;
  readonly uses: Uses;
  readonly providers: Providers;
}

export class Sites {
  constructor(private readonly context: Context) {}

  /** The first pass: what later places depend on. */
  prepare(node: ts.Node): void {
    const { code, follower, annotations, uses, links } = this.context;
    const { ts } = code;
    if (isAssignment(code, node)) {
      const target = this.memberIn(node.left);
      for (const frame of target ? follower.frames.framesAt(node) : []) {
        for (const owner of follower.valuesOf({ node: target!.owner, frame }))
          if (owner.kind === "object") follower.add(owner, { ...target!, value: { node: node.right, frame } });
      }
      return;
    }
    if (ts.isCallExpression(node)) {
      const meaning = code.meaningOf(node);
      if (meaning?.kind !== "typed" || !meaning.infers || node.typeArguments) return;
      for (const frame of follower.frames.framesAt(node))
        for (const value of follower.valuesOf({ node, frame })) uses.untyped.add(value.node);
      return;
    }
    const typed = this.typedAt(node);
    if (!typed || !annotations.isUntyped(typed.type) || this.isInAssertion(node)) return;
    // In `x as unknown as T` the outer cast has the type, and `(x as any).y` only reads.
    let outer = node.parent;
    while (ts.isParenthesizedExpression(outer)) outer = outer.parent;
    if (ts.isAssertionExpression(node) && (ts.isAssertionExpression(outer) || ts.isPropertyAccessExpression(outer)))
      return;
    if (
      node.kind === ts.SyntaxKind.Parameter ||
      (typed.type.kind === ts.SyntaxKind.UnknownKeyword && !ts.isAssertionExpression(node))
    )
      return;
    for (const place of typed.places()) {
      const values = follower.valuesOf(place).filter(isWritten);
      for (const value of values) uses.untyped.add(value.node);
      links.expect(
        values.filter(({ kind }) => kind !== "primitive"),
        NO_USE,
      );
    }
  }

  /** The second pass. */
  visit(node: ts.Node): void {
    const { code, follower, uses } = this.context;
    const { ts } = code;
    const inEachFrame = (visit: (at: Written) => void): void =>
      follower.frames.framesAt(node).forEach((frame) => visit({ node, frame }));
    if (ts.isCallExpression(node) && this.isLibrarys(node)) inEachFrame((at) => this.call(node, at));
    else if (ts.isCallOrNewExpression(node)) {
      const frames = node.arguments?.length ? follower.frames.framesAt(node) : [];
      for (const frame of frames.length > 1 && !follower.frames.dependsOnHelper(node) ? frames.slice(0, 1) : frames)
        uses.inCall(node, { node, frame });
    } else if (isClass(code, node)) inEachFrame((at) => this.subclass(node, at));
    else if (ts.isObjectLiteralExpression(node)) this.context.providers.provider(node);
    else if (isAssignment(code, node)) inEachFrame((at) => this.assignment(node, at));
    else if (ts.isJsxOpeningLikeElement(node)) inEachFrame((at) => uses.inElement(node, at));
    else {
      const typed = this.typedAt(node);
      if (!typed || this.context.annotations.isUntyped(typed.type) || ts.isConstTypeReference(typed.type)) return;
      for (const place of typed.places()) this.declared(place, typed.type, ts.isAssertionExpression(node));
    }
  }

  /** A module's factory, or its file in `__mocks__`. */
  module({ path, type, exports, mayBeDefault }: ModuleMock): void {
    const { links, types, follower } = this.context;
    for (const place of exports) {
      if (!type) continue;
      const values = follower.valuesOf(place);
      links.expect(values.filter(isWritten), "");
      // Without `__esModule`, a default import gets the whole of it.
      const isMarked = values.some(
        (each) => each.kind === "object" && follower.membersOf(each).byName.has("__esModule"),
      );
      const hasDefault = mayBeDefault && !isMarked && type.parts.some((part) => types.declares(part, "default"));
      const whole = hasDefault ? types.either([type, types.member(type.parts, "default")]) : type;
      if (whole) links.link(place, { type: whole, isModule: true, path: path?.text, isAwaited: true });
    }
  }

  /** What a subclass overrides stands for the real class's. It may add more. */
  private subclass(node: ts.ClassLikeDeclaration, at: Written): void {
    const { follower, links, types } = this.context;
    const base = follower.baseOf(node)?.();
    const type = base && types.opened(base);
    if (type) links.link(at, { type }, [follower.instanceOf(at)]);
  }

  /** The type that a cast or a declaration has, and the places of its values. */
  private typedAt(node: ts.Node): { type: ts.TypeNode; places(): Written[] } | undefined {
    const { code, follower } = this.context;
    const { ts } = code;
    const { type, name, initializer } = node as ts.VariableDeclaration;
    if (!type) return undefined;
    const inFrames = (each: ts.Node): Written[] =>
      follower.frames.framesAt(each).map((frame) => ({ node: each, frame }));
    if (ts.isAssertionExpression(node) || ts.isSatisfiesExpression(node))
      return { type, places: () => inFrames(node.expression) };
    if (ts.isVariableDeclaration(node) || node.kind === ts.SyntaxKind.Parameter)
      return ts.isIdentifier(name)
        ? { type, places: () => inFrames(name) }
        : initializer && { type, places: () => inFrames(initializer) };
    if (ts.isPropertyDeclaration(node)) return initializer && { type, places: () => inFrames(initializer) };
    const { body } = node as ts.FunctionLikeDeclaration;
    if (!ts.isFunctionLike(node) || !body) return undefined;
    return {
      type,
      places: () => follower.frames.framesAt(body).flatMap((frame) => follower.resultsOf({ node, frame })),
    };
  }

  private declared(place: Written, typeNode: ts.TypeNode, isCast = false): void {
    const { code, annotations, follower, links, uses } = this.context;
    const values = follower.valuesOf(place).filter(isFake);
    if (!values.length) return;
    const type = annotations.typeOf(typeNode);
    const isObject = ({ kind }: Value): boolean => kind !== "primitive";
    if (!this.isInAssertion(place.node)) links.expect(values.filter(isObject), NO_TYPE);
    if (!type) return;
    const isTestsOwn = this.isTestsOwn(type);
    for (const value of values.filter(isObject)) {
      const isKept = code.ts.isVariableDeclaration(value.node.parent) && !value.node.parent.type;
      const real = !isCast && isKept && !uses.untyped.has(value.node) ? uses.forUncast(value, type) : type;
      if (real) links.link(place, { type: real, isTestsOwn }, [value]);
    }
    const isDeliberate = isCast && withoutWrappers(code, place.node as ts.Expression) !== place.node;
    links.link(
      place,
      { type, isTestsOwn, isDeliberate },
      values.filter((each) => !isObject(each)),
    );
  }

  /** Whether the test declared it from nothing. One that extends a real type says what that may really be. */
  private isTestsOwn({ parts }: RealType): boolean {
    const { ts, program } = this.context.code;
    return parts.every(({ kind, type }) => {
      const symbol = kind === "object" && !(type.flags & ts.TypeFlags.Intersection) && program.symbolOf(type);
      if (!symbol || !program.fileNamesOf(symbol).some((each) => this.context.code.isTestFile(each)))
        return kind === "nullish";
      return !program.declarationsOf(symbol).some((each) => (each as ts.InterfaceDeclaration).heritageClauses?.length);
    });
  }

  /** What a test expects is no fake. */
  private isInAssertion(node: ts.Node): boolean {
    const { code } = this.context;
    for (let above = node.parent; above && !code.ts.isFunctionLike(above); above = above.parent)
      if (code.ts.isCallExpression(above))
        return (
          code.firstNameOf(above) === "expect" &&
          above.arguments.length > 0 &&
          code.ts.isPropertyAccessExpression(above.expression)
        );
    return false;
  }

  /** Whether it may be a call of a runner, a stub or a testing module. */
  private isLibrarys(node: ts.CallExpression): boolean {
    const { code } = this.context;
    const callee = withoutWrappers(code, node.expression);
    const name = code.ts.isPropertyAccessExpression(callee) ? callee.name.text : "";
    return (
      METHODS.has(name) || PROVIDED.includes(name) || name === "overrideProvider" || code.meaningOf(node) !== undefined
    );
  }

  private call(node: ts.CallExpression, at: Written): void {
    const { code, uses } = this.context;
    const meaning = code.meaningOf(node);
    if (meaning) return this.libraryCall(node, meaning, at);
    const callee = withoutWrappers(code, node.expression);
    if (!code.ts.isPropertyAccessExpression(callee)) return uses.inCall(node, at);
    const [name, behaviour] = [callee.name.text, METHODS.get(callee.name.text)];
    const args = node.arguments.map((each): Written => ({ node: each, frame: at.frame }));
    if (behaviour)
      return this.stubbing({ node: callee.expression, frame: at.frame }, resultsFrom(behaviour, args.slice(0, 1), at));
    const overridden = callee.expression;
    if (PROVIDED.includes(name) && args.length && code.ts.isCallExpression(overridden) && overridden.arguments.length) {
      if (/\boverride(Provider|Guard|Interceptor|Filter|Pipe)$/.test(overridden.expression.getText().slice(-30)))
        return this.context.providers.provided(overridden.arguments[0], name, args[0]);
    }
    // Angular's takes the provider as an argument.
    const [token, provider] = name === "overrideProvider" ? node.arguments : [];
    if (provider && code.ts.isObjectLiteralExpression(provider))
      return this.context.providers.provider(provider, token);
    uses.inCall(node, at);
  }

  /** The stub may be a fake's, whose type is found elsewhere, or be known by the real function. */
  private stubbing(receiver: Written, results: readonly Result[]): void {
    const { follower, links } = this.context;
    if (!results.length) return;
    const values = follower.valuesOf(receiver);
    for (const result of results) links.expectResult(result, NO_FUNCTION);
    for (const value of values) if (value.kind === "stub") for (const result of results) links.stub(value, result);
    const real = follower.realTypeOf(values);
    const target = real && links.resultOf(real.parts, { member: this.nameAt(receiver) });
    if (target) for (const result of results) links.linkResult(result, target);
  }

  /** What a message calls the function that `mocked(repo.find)` or `spyOn(repo, "find")` stands for. */
  private nameAt({ node, frame }: Written): Target["member"] {
    const { code, follower } = this.context;
    const { ts } = code;
    const bare = withoutWrappers(code, node as ts.Expression);
    const ownedBy = (owner: ts.Node, name: string): Target["member"] => ({
      owner: follower.realTypeOf(follower.valuesOf({ node: owner, frame }))?.parts ?? [],
      name,
    });
    if (ts.isPropertyAccessExpression(bare)) return ownedBy(bare.expression, bare.name.text);
    if (ts.isIdentifier(bare)) {
      const real = follower.valuesOf({ node: bare, frame }).find(({ kind }) => kind === "real")?.node;
      const isElsewhere =
        real &&
        real !== bare &&
        (ts.isIdentifier(real) || ts.isPropertyAccessExpression(real) || ts.isCallExpression(real));
      return isElsewhere && real.end < bare.pos ? this.nameAt({ node: real, frame }) : { owner: [], name: bare.text };
    }
    if (!ts.isCallExpression(bare)) return undefined;
    const [first, second] = bare.arguments;
    const meaning = code.meaningOf(bare)?.kind;
    if (meaning === "member" && second && isText(code, second)) return ownedBy(first, second.text);
    if (meaning === "typed" && first) return this.nameAt({ node: first, frame });
    const isMethod = ts.isPropertyAccessExpression(bare.expression) && METHODS.has(bare.expression.name.text);
    return isMethod ? this.nameAt({ node: bare.expression.expression, frame }) : undefined;
  }

  private libraryCall(node: ts.CallExpression, meaning: Meaning, at: Written): void {
    const { code, types, follower, links } = this.context;
    const args = node.arguments.map((each): Written => ({ node: each, frame: at.frame }));
    const realOf = (place: Written): RealType | undefined => follower.realTypeOf(follower.valuesOf(place));
    const standsFor = (place: Written | undefined, type: RealType | undefined, more: Partial<Target> = {}): void => {
      if (!place) return;
      links.expect(follower.valuesOf(place).filter(isWritten), NO_TYPE);
      if (type) links.link(place, { type, ...more });
    };
    const instanceOf = (Class: RealType | undefined): RealType | undefined => Class && types.instance(Class.parts);
    const [typeArgument] = node.typeArguments ?? [];
    if (!args.length) return;
    switch (meaning.kind) {
      case "stub": {
        const values = follower.valuesOf(at);
        const stub = values.find((each) => each.kind === "stub");
        for (const result of stub ? resultsFrom(meaning.behaviour, args.slice(meaning.skip), at) : [])
          links.expectResult(result, NO_FUNCTION);
        const type = follower.realTypeOf(values);
        return type && links.link(at, { type }, [stub!]);
      }
      case "typed":
        return typeArgument && this.declared(args[0], typeArgument, true);
      case "partOf":
        return standsFor(args[1], realOf(args[0]));
      case "partOfInstance":
        return standsFor(args[1], instanceOf(realOf(args[0])));
      case "class":
        standsFor(args[1], instanceOf(realOf(args[0])));
        return standsFor(args[2], realOf(args[0]));
      case "exports": {
        const type = typeArgument
          ? this.context.annotations.typeOf(typeArgument)
          : args.length > 1
            ? realOf(args[0])
            : undefined;
        return standsFor(args.at(-1), type && types.constant(type), { isModule: true });
      }
      case "member": {
        const [, key, third] = node.arguments;
        if (!key || !isText(code, key)) return;
        const owner = realOf(args[0]);
        if (owner) links.linkName(key, key.text, owner);
        const isModule = owner?.parts.some(({ type }) => code.program.symbolOf(type)?.name.startsWith('"'));
        const type = owner && types.member((isModule ? types.constant(owner)! : owner).parts, key.text);
        const member = owner && { owner: owner.parts, name: key.text };
        if (!third || !type) return;
        if (!meaning.takesAccessor) return standsFor(args[2], type, { member });
        const spies = follower.valuesOf(at).filter((each) => each.kind === "stub");
        if (isText(code, third) && third.text === "get")
          for (const spy of spies) links.linkCalled(spy, { type, member });
        return;
      }
      case "global": {
        const [key] = node.arguments;
        const symbol =
          isText(code, key) && code.program.resolve(key.text, code.ts.SymbolFlags.Value, node.getSourceFile());
        const isGlobal = symbol && !code.program.fileNamesOf(symbol).some((each) => code.isTestFile(each));
        if (isGlobal)
          standsFor(args[1], types.of(code.checker.getTypeOfSymbol(symbol), { isConstant: true }), {
            member: { owner: [], name: key.text },
          });
      }
    }
  }

  /** `real.member = fake`. An assignment to a fake's own member was noted in the first pass. */
  private assignment(node: ts.BinaryExpression, { frame }: Written): void {
    const { code, types, follower, links, uses } = this.context;
    const target = this.memberIn(node.left);
    if (!target) return;
    const place = { node: node.right, frame };
    const owners = follower.valuesOf({ node: target.owner, frame });
    if (owners.some(isWritten)) return;
    const values = follower.valuesOf(place).filter(isWritten);
    const owner = (): RealType | undefined => follower.realTypeOf(owners);
    const member = (): Target["member"] => ({ owner: owner()!.parts, name: target.name });
    const asked = (real = owner()): RealType | undefined => real && types.member(real.parts, target.name);
    const isCast = withoutWrappers(code, target.owner) !== target.owner || code.ts.isElementAccessExpression(node.left);
    const isFake = values.some(({ kind }) => kind === "stub" || (isCast && kind !== "primitive"));
    if (!isFake) return uses.find(place, asked, 1, member);
    links.expect(values, NO_USE);
    const [real, type] = [owner(), asked()];
    if (type) links.link(place, { type, member: member() }, values);
    // Tests add members to the global object, and data to errors and requests.
    const isGlobal = real?.parts.some((part) => types.declares(part, "parseInt"));
    // An instance of a package's class, such as an emitter, may be the start of a fake of something larger.
    const isStart = owners.some(
      (each) => code.ts.isNewExpression(each.node) && real?.parts.some((part) => types.isFromPackage(part)),
    );
    if (real && !isGlobal && !isStart && values.some(({ kind }) => kind === "stub" || kind === "function"))
      links.linkName(target.nameNode, target.name, real);
  }

  private memberIn(left: ts.Expression): { owner: ts.Expression; name: string; nameNode: ts.Node } | undefined {
    const { code } = this.context;
    const target = withoutWrappers(code, left);
    if (code.ts.isPropertyAccessExpression(target))
      return { owner: target.expression, name: target.name.text, nameNode: target.name };
    if (!code.ts.isElementAccessExpression(target) || !isText(code, target.argumentExpression)) return undefined;
    return { owner: target.expression, name: target.argumentExpression.text, nameNode: target.argumentExpression };
  }
}

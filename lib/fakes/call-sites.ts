// Links fakes to real types at calls of a runner, a stub or a testing module.
import type ts from "typescript";
import { isStringLiteralLike, withoutWrappers } from "../compiler/syntax";
import type { SiteContext } from "./context";
import { resultsFrom } from "./library-values";
import type { LinkTarget } from "./links";
import { PROVIDER_KEYS } from "./providers";
import type { RealType } from "./real-type";
import { stubbingAt } from "./stubbing";
import { NO_TYPE, NO_USE, type TypedSites } from "./typed-sites";
import { isWrittenInTest, type StubResult, type NodeInFrame } from "./value";
import { type CallMeaning, PROPERTY_SETTERS } from "./libraries";

const NO_FUNCTION =
  "The real function behind this stub is unknown, or may return anything. Stub the real function by name, or cast the object that has the stub.";

export class CallSites {
  constructor(
    private readonly context: SiteContext,
    private readonly typed: TypedSites,
  ) {}

  /** Whether it may be a call of a runner, a stub or a testing module. */
  isLibraryCall(node: ts.CallExpression): boolean {
    const { code } = this.context;
    const callee = withoutWrappers(code, node.expression);
    const name = code.ts.isPropertyAccessExpression(callee) ? callee.name.text : "";
    if (PROVIDER_KEYS.includes(name) || name === "overrideProvider") return true;
    return code.meaningOf(node) !== undefined || stubbingAt(code, node, () => true) !== undefined;
  }

  visit(node: ts.CallExpression, at: NodeInFrame): void {
    const { code, tracer, usageSites } = this.context;
    const meaning = code.meaningOf(node);
    if (meaning) return this.libraryCall(node, meaning, at);
    const args = node.arguments.map((each): NodeInFrame => ({ node: each, frame: at.frame }));
    const stubbing = tracer.stubbingAt(node, at.frame);
    // An argument after the implementation is not a result. It selects the call that the implementation is for.
    const given = stubbing?.behaviour === "implementation" ? args.slice(0, 1) : args;
    if (stubbing) return this.stubbing({ ...at, node: stubbing.stub }, resultsFrom(stubbing.behaviour, given, at));
    const callee = withoutWrappers(code, node.expression) as ts.PropertyAccessExpression;
    const name = callee.name.text;
    const overridden = callee.expression;
    if (
      PROVIDER_KEYS.includes(name) &&
      args.length &&
      code.ts.isCallExpression(overridden) &&
      overridden.arguments.length
    ) {
      if (/\boverride(Provider|Guard|Interceptor|Filter|Pipe)$/.test(overridden.expression.getText().slice(-30)))
        return this.context.providers.provided(overridden.arguments[0], name, args[0]);
    }
    // Angular's `overrideProvider` takes the provider as an argument.
    const [token, provider] = name === "overrideProvider" ? node.arguments : [];
    if (provider && code.ts.isObjectLiteralExpression(provider))
      return this.context.providers.provider(provider, token);
    usageSites.inCall(node, at);
  }

  /**
   * Links the results that a stub is given. The stub may belong to a fake, whose type is found elsewhere, or the
   * receiver may be the real function.
   */
  private stubbing(receiver: NodeInFrame, results: readonly StubResult[]): void {
    const { tracer, links } = this.context;
    if (!results.length) return;
    const values = tracer.valuesOf(receiver);
    for (const result of results) links.noteFakeResult(result, NO_FUNCTION);
    // Plain functions count too, since a fake's method may be spied on.
    const stubs = values.filter((each) => each.kind === "stub" || each.kind === "function");
    for (const stub of stubs) for (const result of results) links.addStubResult(stub, result);
    const real = tracer.realTypeOf(values);
    const target = real && links.resultOf(real.parts, { member: this.nameAt(receiver) });
    if (target) for (const result of results) links.linkResult(result, target);
    else if (!stubs.length) for (const result of results) this.linkBuilderChain(result);
  }

  /**
   * Handles a stub that cannot be traced, as in a loop over a builder's methods. If it returns a builder, it may be any
   * of that builder's own stubs.
   */
  private linkBuilderChain({ behaviour, given }: StubResult): void {
    const { tracer, links } = this.context;
    const builders = behaviour === "returns" ? tracer.valuesOf(given).filter(({ kind }) => kind === "object") : [];
    for (const member of builders.flatMap((each) => tracer.allMembersOf(each)))
      for (const stub of tracer.valuesOf(member.value))
        if (stub.kind === "stub" && !stub.results.length)
          links.addStubResult(stub, { behaviour: "returnsThis", given });
  }

  /** The name that messages use for the function in `mocked(repo.find)` or `spyOn(repo, "find")`. */
  private nameAt({ node, frame }: NodeInFrame): LinkTarget["member"] {
    const { code, tracer } = this.context;
    const { ts } = code;
    const bare = withoutWrappers(code, node as ts.Expression);
    const ownedBy = (owner: ts.Node, name: string): LinkTarget["member"] => ({
      owner: tracer.realTypeOf(tracer.valuesOf({ node: owner, frame }))?.parts ?? [],
      name,
    });
    if (ts.isPropertyAccessExpression(bare)) return ownedBy(bare.expression, bare.name.text);
    if (ts.isIdentifier(bare)) {
      const real = tracer.valuesOf({ node: bare, frame }).find(({ kind }) => kind === "real")?.node;
      const isElsewhere =
        real &&
        real !== bare &&
        (ts.isIdentifier(real) || ts.isPropertyAccessExpression(real) || ts.isCallExpression(real));
      return isElsewhere && real.end < bare.pos ? this.nameAt({ node: real, frame }) : { owner: [], name: bare.text };
    }
    if (!ts.isCallExpression(bare)) return undefined;
    const [first, second] = bare.arguments.map((each) => withoutWrappers(code, each));
    const meaning = code.meaningOf(bare)?.kind;
    if (meaning === "member" && second && isStringLiteralLike(code, second)) return ownedBy(first, second.text);
    if (meaning === "typed" && first) return this.nameAt({ node: first, frame });
    const stubbing = tracer.stubbingAt(bare, frame);
    return stubbing && this.nameAt({ node: stubbing.stub, frame });
  }

  private libraryCall(node: ts.CallExpression, meaning: CallMeaning, at: NodeInFrame): void {
    const { code, types, tracer, links } = this.context;
    const args = node.arguments.map((each): NodeInFrame => ({ node: each, frame: at.frame }));
    const realOf = (expr: NodeInFrame): RealType | undefined => tracer.realTypeOf(tracer.valuesOf(expr));
    const standsFor = (
      expr: NodeInFrame | undefined,
      type: RealType | undefined,
      more: Partial<LinkTarget> = {},
    ): void => {
      if (!expr) return;
      links.noteFakes(tracer.valuesOf(expr).filter(isWrittenInTest), NO_TYPE);
      if (type) links.link(expr, { type, ...more });
    };
    const instanceOf = (Class: RealType | undefined): RealType | undefined => Class && types.instanceType(Class.parts);
    const [typeArgument] = node.typeArguments ?? [];
    if (!args.length) return;
    switch (meaning.kind) {
      case "stub": {
        const values = tracer.valuesOf(at);
        const stub = values.find((each) => each.kind === "stub");
        for (const result of stub ? resultsFrom(meaning.behaviour, args.slice(meaning.skip), at) : [])
          links.noteFakeResult(result, NO_FUNCTION);
        const type = tracer.realTypeOf(values);
        return type && links.link(at, { type }, [stub!]);
      }
      case "typed":
        return typeArgument && this.typed.declared(args[0], typeArgument, true);
      case "assign": {
        const real = !tracer.valuesOf(at).some(isWrittenInTest) && realOf(args[0]);
        // Tests also use `Object.assign` to add members to an emitter or an error, so a package's type is left open.
        const type = real && (real.parts.some((part) => types.isFromPackage(part)) ? types.asOpen(real) : real);
        for (const source of type ? args.slice(1) : []) standsFor(source, type || undefined);
        return;
      }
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
        return standsFor(args.at(-1), type && types.asConstant(type), { isModule: true });
      }
      case "member":
        return this.member(node, meaning.thirdArgument, at);
      case "stubs":
      case "stubbedInstance": {
        const fakes = tracer.valuesOf(at).filter(isWrittenInTest);
        if (typeArgument && meaning.kind === "stubs") this.typed.declared(at, typeArgument, true);
        for (const fake of fakes)
          for (const { value } of tracer.allMembersOf(fake))
            if (value.knownValue?.kind === "stub")
              for (const each of value.knownValue.results) links.noteFakeResult(each, NO_FUNCTION);
        links.noteFakes(fakes, NO_USE);
        const type = meaning.kind === "stubbedInstance" && instanceOf(realOf(args[0]));
        return type ? links.link(at, { type }, fakes) : undefined;
      }
      case "global": {
        const key = withoutWrappers(code, node.arguments[0]);
        const symbol =
          isStringLiteralLike(code, key) &&
          code.program.resolveName(key.text, code.ts.SymbolFlags.Value, node.getSourceFile());
        const isGlobal = symbol && !code.program.declaringFilesOf(symbol).some((each) => code.isTestFile(each));
        if (isGlobal)
          standsFor(args[1], types.of(code.checker.getTypeOfSymbol(symbol), { isConstant: true }), {
            member: { owner: [], name: key.text },
          });
      }
    }
  }

  /** Handles `spyOn(repo, "find")`, with or without a fake for that member. */
  private member(
    call: ts.CallExpression,
    role: (CallMeaning & { kind: "member" })["thirdArgument"],
    at: NodeInFrame,
  ): void {
    const { code, types, tracer, links } = this.context;
    const [, key, third] = call.arguments.map((each) => withoutWrappers(code, each));
    if (!key || !isStringLiteralLike(code, key)) return;
    const owners = tracer.valuesOf({ ...at, node: call.arguments[0] });
    const owner = tracer.realTypeOf(owners);
    if (owner) links.linkName(key, key.text, owner);
    // A test replaces a member to give it another value, so even a constant's literal type is not enforced.
    const type = owner && types.member(types.asConstant(owner)!.parts, key.text);
    const target = type && { type, member: { owner: owner.parts, name: key.text } };
    const give = (node: ts.Node | undefined, how: "fake" | "getter"): void => {
      const values = node ? tracer.valuesOf({ ...at, node }) : [];
      if (how === "fake") links.noteFakes(values.filter(isWrittenInTest), NO_TYPE);
      if (how === "fake" && target && node) links.link({ ...at, node }, target);
      else if (target) for (const each of values) links.linkCallResult(each, target);
    };
    if (role === "accessor" || role === "property") {
      const accessor = third && isStringLiteralLike(code, third) ? third.text : role === "property" && "get";
      return accessor === "get" ? give(call, "getter") : undefined;
    }
    if (role !== "method") give(call.arguments[2], role);
    else if (third && tracer.valuesOf({ ...at, node: third }).every(({ kind }) => kind !== "object"))
      if (!type || type.parts.some((part) => types.callSignatures(part).length) || !call.arguments[3])
        give(third, "fake");
    const setter = code.ts.isPropertyAccessExpression(call.parent) && PROPERTY_SETTERS.get(call.parent.name.text);
    if (setter && code.ts.isCallExpression(call.parent.parent)) give(call.parent.parent.arguments[0], setter);
  }
}

import { History } from "../history/history";
import { currentObserver } from "../history/notify";
import { PlaceInMock } from "../history/place";
import type { RecordedEvent } from "../history/observer";
import { ExpectedCall } from "../matching/call";
import { Members } from "../mocks/members";
import { isProbe } from "../mocks/probes";
import type { Step } from "../printing/path";
import type { CallableDouble } from "../spies/spy";
import { GET_TRAP } from "../spies/traps";
import { ByArguments } from "./by-arguments";
import { NodeNotes, type EarlierUse } from "./notes";
import type { Stub } from "./stub";

/** Shared, and never added to. */
const NO_CASES: never[] = [];

/** A substitute is a tree of these, one for each path such as `a`, `a.b` or `a.b(1)`. It holds what was set up there. */
export class SubstituteNode {
  readonly place: PlaceInMock;
  readonly history = new History();
  /** Whether its step is a key that printers and frameworks try on any object. */
  readonly isProbed: boolean;
  /** Whether its step is a call, and so it stands for a result. */
  readonly isResult: boolean;
  /** Whether it is a result, or is inside one. */
  private readonly isInResult: boolean;
  /** What was supplied or written. */
  readonly members: Members;
  /** What this read or call returns in place of the stand-in. */
  stub: Stub | undefined = undefined;
  /** Whether this path, or one through it, has been stubbed. */
  isConfigured = false;
  /** Its configured calls, in the order in which they are tried. */
  cases: { expected: ExpectedCall; node: SubstituteNode }[] = NO_CASES;
  /** The real object that it mimicks. */
  real: object | undefined = undefined;
  /** Whether it was called, or its calls were asked for. */
  isKnownMethod = false;
  /** Whether a printer or a runner has probed it. They go on to read its `name`, since it is a function. */
  wasLookedOver = false;
  private declaredReal: object | undefined;
  private missedRead: RecordedEvent | undefined;
  private made: CallableDouble | undefined = undefined;
  private children: Map<PropertyKey, SubstituteNode> | undefined = undefined;
  /** The node for the result of each list of arguments, used while no stub matches them. */
  private results: ByArguments<SubstituteNode> | undefined;
  /** The results that a query or a reset has to reach. The rest can be collected. */
  private resultsInUse: Set<SubstituteNode> | undefined;
  private resets = 0;
  /** How often its parent had been reset when a call last returned it. */
  private givenAfter = -1;

  /** @param Double The `NodeDouble` class. It is passed in to avoid a circular import. */
  constructor(
    private readonly Double: new (node: SubstituteNode) => CallableDouble,
    readonly parent?: SubstituteNode,
    readonly step?: Step,
  ) {
    this.place = new PlaceInMock(parent?.place, step);
    this.isResult = Array.isArray(step);
    this.isInResult = this.isResult || parent?.isInResult === true;
    this.isProbed = step !== undefined && !this.isResult && isProbe(step as PropertyKey);
    this.members = new Members(this.place, this.history);
  }

  /** The node as the user and the queries see it. It has the proxy, which is the path's stand-in, and the spy. */
  get double(): CallableDouble {
    return (this.made ??= new this.Double(this));
  }

  get notes(): NodeNotes {
    return this.history.notes(NodeNotes);
  }

  path(...more: Step[]): string {
    return this.place.path("substitute", more);
  }

  child(key: PropertyKey): SubstituteNode {
    let child = this.children?.get(key);
    if (!child) (this.children ??= new Map()).set(key, (child = this.extend(key)));
    return child;
  }

  knownChild(key: PropertyKey): SubstituteNode | undefined {
    return this.children?.get(key);
  }

  knownChildren(): SubstituteNode[] {
    return [...(this.children?.values() ?? [])];
  }

  resultFor(args: unknown[]): SubstituteNode {
    return (this.results ??= new ByArguments()).for(args, () => this.extend(args));
  }

  /** The node for a call that is only there to be configured. It joins the tree when it is stubbed. */
  patternFor(args: unknown[]): SubstituteNode {
    new ExpectedCall(args).checked(() => this.path());
    return this.extend(args);
  }

  /** Notes that a call returned it. Returns how it was used before that, since the last reset. */
  markGiven(): EarlierUse {
    const wasGiven = this.givenAfter === this.parent!.resets;
    this.givenAfter = this.parent!.resets;
    return !wasGiven ? "new" : this.isConfigured ? "stubbed" : "given";
  }

  /** Notes that it is being used, so that a query of the substitute finds it. */
  markInUse(): void {
    for (let node = this as SubstituteNode; node.isInResult; node = node.parent!) {
      const parent = node.parent!;
      if (!node.isResult) continue;
      if (parent.resultsInUse?.has(node)) return;
      (parent.resultsInUse ??= new Set()).add(node);
    }
  }

  /** The nodes one step further that may have something to show. */
  next(): SubstituteNode[] {
    return [...this.knownChildren(), ...this.cases.map(({ node }) => node), ...(this.resultsInUse ?? [])];
  }

  dropIdleResults(): void {
    for (const result of this.resultsInUse ?? NO_CASES) {
      const inside = [result];
      for (const node of inside) inside.push(...node.knownChildren(), ...(node.resultsInUse ?? []));
      if (!inside.every((node) => node.isIdle())) continue;
      this.resultsInUse!.delete(result);
      for (const node of inside) node.resultsInUse = undefined;
    }
  }

  /**
   * Sets its stub, and configures each step of its path. If `ahead` is true, the stub is tried before the earlier ones.
   */
  install(stub: Stub, ahead: boolean): void {
    for (let node = this as SubstituteNode; node.parent; node = node.parent) {
      if (ahead) node.stub = undefined;
      if (Array.isArray(node.step) && (ahead || !node.isConfigured)) {
        const added = { expected: new ExpectedCall(node.step), node };
        const cases = node.parent.cases;
        if (!cases.length) node.parent.cases = [added];
        else if (ahead) node.parent.cases = [added, ...cases.filter((other) => other.node !== node)];
        else cases.push(added);
      }
      node.isConfigured = true;
    }
    this.stub = stub;
  }

  treatAsMethod(): void {
    if (this.isKnownMethod) return;
    this.isKnownMethod = true;
    this.withdrawRead();
  }

  /** It was read, and nothing was set up for it. That is a miss until something is done with what the read returned. */
  missRead(): void {
    const observer = !this.isKnownMethod && currentObserver();
    if (!observer) return;
    const [parent, step] = [this.parent!, this.step!];
    if (this.isProbed || parent.isProbed || (step === "name" && parent.wasLookedOver) || parent.isMadeUp()) return;
    this.missedRead = observer.missed({ place: parent.place, step, entry: GET_TRAP }) ?? this.missedRead;
  }

  withdrawRead(): void {
    if (!this.missedRead) return;
    this.missedRead.isWithdrawn = true;
    this.missedRead = undefined;
  }

  /** @param isDeclared Whether a reset goes back to it. */
  mimick(real: object, isDeclared = false): void {
    this.real = real;
    if (isDeclared) this.declaredReal = real;
  }

  restore(): PropertyKey | undefined {
    this.resets++;
    this.stub = undefined;
    this.isConfigured = false;
    this.cases = NO_CASES;
    this.real = this.declaredReal;
    return this.members.restore();
  }

  /** Whether it is, or is inside, the result of a call that nothing was set up for. */
  private isMadeUp(): boolean {
    for (let node = this as SubstituteNode; node.parent && !node.isConfigured; node = node.parent) {
      if (node.isResult) return true;
    }
    return false;
  }

  private extend(step: Step): SubstituteNode {
    return new SubstituteNode(this.Double, this, step);
  }

  private isIdle(): boolean {
    const { calls, writes } = this.history.events;
    const isChanged = this.members.hasChanged || this.made?.spy.isScripted();
    return !calls.length && !writes && !this.notes.reads.real().length && !isChanged;
  }
}

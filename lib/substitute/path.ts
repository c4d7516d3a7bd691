import type { Nested, Place } from "../history/place";
import { ExpectedCall } from "../matching/call";
import { Holder } from "../mocks/holder";
import { isProbe } from "../mocks/probes";
import type { Step } from "../printing/path";
import { blankFunction, strip } from "../spies/blank";
import { isObject } from "../values/brand";
import { type Members, put } from "../values/reflect";
import type { Stub } from "./stub";

/** A configured call: the arguments that it waits for, and where it leads. */
interface Case<P> {
  expected: ExpectedCall;
  path: P;
}

/**
 * A substitute is a tree of paths, such as `a`, `a.b` and `a.b(1)`. This is what one was set up to give: by a stub,
 * a supplied or written member, or a real object. `Member` adds what happened there.
 */
export abstract class Path extends Holder {
  readonly kind = "substitute";
  private ownStub: Stub | undefined;
  /** Whether this path, or one through it, has been stubbed. */
  private leadsToStub = false;
  private ownCases: Case<Path>[] = [];
  private children: Map<PropertyKey, this> | undefined;
  /** The real object that it was declared with, and the one that it mimicks now. */
  private declaredReal: object | undefined;
  private real: object | undefined;
  /** Whether the target has been made ready to hold members. Most never hold one. */
  private opened = false;

  constructor(
    private readonly above: Path | undefined,
    readonly step: Step | undefined,
  ) {
    super(blankFunction());
    this.place.parent = above?.place;
    this.place.step = step;
  }

  /** A new path, one step further. */
  abstract extend(step: Step): this;

  get parent(): this | undefined {
    return this.above as this | undefined;
  }

  get stub(): Stub | undefined {
    return this.ownStub;
  }

  get configured(): boolean {
    return this.leadsToStub;
  }

  /** Its configured calls, in the order in which they are tried. */
  get cases(): readonly Case<this>[] {
    return this.ownCases as never;
  }

  child(key: PropertyKey): this {
    const known = this.knownChild(key);
    if (known) return known;
    const child = this.extend(key);
    (this.children ??= new Map()).set(key, child);
    return child;
  }

  knownChild(key: PropertyKey): this | undefined {
    return this.children?.get(key);
  }

  knownChildren(): Iterable<this> {
    return this.children?.values() ?? [];
  }

  hasChildren(): boolean {
    return this.children !== undefined;
  }

  /** Gives it a stub, and makes its path lead there. One that goes `ahead` is tried before the earlier ones. */
  install(stub: Stub, ahead: boolean): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let path: Path = this; path.above; path = path.above) {
      if (ahead) path.ownStub = undefined;
      if (Array.isArray(path.step) && (ahead || !path.leadsToStub)) {
        if (path.leadsToStub) path.above.ownCases = path.above.ownCases.filter((other) => other.path !== path);
        path.above.ownCases[ahead ? "unshift" : "push"]({ expected: new ExpectedCall(path.step), path });
      }
      path.leadsToStub = true;
    }
    this.ownStub = stub;
  }

  mimick(real: object): void {
    this.real = real;
  }

  /** @param real For what an instance inherits, or a function does. */
  override declare(partial?: object, real?: object): this {
    this.real = this.declaredReal = real;
    return super.declare(partial);
  }

  override restore(): PropertyKey | undefined {
    this.ownStub = undefined;
    this.leadsToStub = false;
    this.ownCases = [];
    this.real = this.declaredReal;
    return super.restore();
  }

  // Values of the user's

  owns(key: PropertyKey): boolean {
    return this.opened ? Object.hasOwn(this.target, key) : key === "prototype";
  }

  /** What was supplied, written or mimicked for this path. */
  given(): unknown {
    const source = this.source();
    return source ? (source as Members)[this.step as PropertyKey] : this.real;
  }

  /** The object that has that as a member. */
  source(): object | undefined {
    return Array.isArray(this.step) ? undefined : this.above?.sourceOf(this.step!);
  }

  sourceOf(key: PropertyKey): object | undefined {
    if (this.owns(key)) return this.target;
    const given = this.given();
    return isObject(given) && (key in given || !isProbe(key)) ? given : undefined;
  }

  isSupplied(): boolean {
    return this.above !== undefined && this.source() === this.above.target;
  }

  /** Whether a read of it gives a value of the user's, so that what is done to that is out of sight. */
  isBypassed(): boolean {
    return this.ownStub !== undefined || (!this.leadsToStub && this.source() !== undefined);
  }

  /** What `in` says. */
  supplies(key: PropertyKey): boolean {
    const source = this.sourceOf(key);
    return source ? key in source : this.knownChild(key)?.leadsToStub === true;
  }

  open(): object {
    if (!this.opened) strip(this.target);
    this.opened = true;
    return this.target;
  }

  protected override remember(): void {
    this.open();
    super.remember();
  }

  protected assign(key: PropertyKey, value: unknown): boolean {
    this.remember();
    return Object.hasOwn(this.target, key)
      ? Reflect.set(this.target, key, value, this.proxy)
      : put(this.target, key, value);
  }

  override nested(): Nested[] {
    const paths = [...this.knownChildren(), ...this.cases.map(({ path }) => path)];
    return [...super.nested(), ...paths.map((path): Nested => [path.step, path.proxy])];
  }

  override unused(): string[] {
    return this.ownStub && !this.ownStub.wasUsedIn(this.history) ? [""] : [];
  }

  override label(): string {
    return this.place.parent ? `[Substitute ${this.path()}]` : "[Substitute]";
  }

  override moveTo(parent: Place, step?: Step): void {
    if (!this.above) super.moveTo(parent, step);
  }
}

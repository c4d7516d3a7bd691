// The paths by which hints name mocks. If a stub returns a mock, the mock's path continues that of the stub. A later
// write may have replaced a member on the path.
import { doubleOf } from "../../history/double";
import type { NestedValue } from "../../history/history";
import { type PathLink, pathOf, stepsTo } from "../../history/place";
import type { StubNote } from "../../history/observer";
import { membersOf } from "../../mocks/place-members";
import type { Step } from "../../printing/path";
import { isObject } from "../../values/brand";
import { isLiteral } from "../../values/kind";
import { ownValue } from "../../values/reflect";
import { lineOf, type StackTrace } from "./stack-trace";
import { type Handle, WeakTable } from "./weak-table";

/** The stub that has a double among its results, and the keys that lead from the result to the double. */
interface SourceStub {
  readonly note: StubNote;
  readonly keys: Step[];
}

/** What a stub returns. The references are weak, so this keeps nothing alive. */
interface StubResults {
  readonly note: Handle;
  readonly values: (Handle | undefined)[];
}

/** Where a member was put. It keeps neither its owner nor itself alive. */
interface Slot {
  readonly owner: Handle;
  /** A double needs none, since it is known by its place. */
  readonly literal: Handle | undefined;
  /** Whether the mock invented it, so that it is not on the owner. */
  readonly isInvented: boolean;
}

/** How many values of a result are searched for doubles, and how many items of one list. */
const MAX_VALUES = 100;
const MAX_ITEMS = 10;
const MAX_STUBS = 500;
/**
 * A `WeakRef` keeps its target alive until the running code yields, so a long loop must not create them without limit.
 */
const MAX_REFS = 2000;
/** Mocks may return each other, so a path goes through only this many stubs. */
const MAX_STUB_CHAIN = 4;

const slots = new WeakMap<PathLink, Slot>();
/** What was noted outside any test, for the file and for each `describe` that may still be running. */
const shared = new Map<object, Paths>();

/** The paths that the tests of the last of these blocks share. Those of any block that is not among them are dropped. */
export function sharedPaths(blocks: object[]): Paths {
  for (const block of shared.keys()) if (!blocks.includes(block)) shared.delete(block);
  const innermost = blocks.at(-1)!;
  if (!shared.has(innermost)) shared.set(innermost, new Paths());
  return shared.get(innermost)!;
}

export class Paths {
  private readonly table = new WeakTable();
  private readonly results: StubResults[] = [];
  private sourceStubs: Map<PathLink, SourceStub> | undefined;
  private refsLeft = MAX_REFS;

  /**
   * The values are not searched until the test has failed, since that would trigger the traps of a proxy among them.
   */
  addResults(note: StubNote, values: unknown[]): void {
    if (!values.some(isObject) || this.refsLeft-- <= 0) return;
    this.sourceStubs = undefined;
    const refs = values.slice(0, MAX_ITEMS).map((value) => (isObject(value) ? this.table.add(value) : undefined));
    if (this.results.push({ note: this.table.add(note), values: refs }) > 2 * MAX_STUBS)
      this.results.splice(0, MAX_STUBS);
  }

  /** Whether the latest result that this stub returned is a plain literal. */
  returnedLiteral(note: StubNote): boolean {
    const { values } = this.allResults().findLast((each) => this.get(each.note) === note) ?? {};
    const value = this.get(values?.[note.used - 1]);
    return isLiteral(value) && !Array.isArray(value);
  }

  addSlot(link: PathLink, owner: object, value: unknown): void {
    if (this.refsLeft-- <= 0) return void slots.delete(link);
    const literal = isObject(value) && !doubleOf(value) ? this.table.add(value) : undefined;
    slots.set(link, { owner: this.table.add(owner), literal, isInvented: value === undefined });
  }

  /** Whether something else has been put in its place, or in that of a member on the way to it. */
  wasReplaced(place: PathLink): boolean {
    return linksTo(place).some((link) => {
      const slot = slots.get(link);
      const owner = this.get(slot?.owner);
      if (!owner) return false;
      const now = ownValue(owner, link.step as PropertyKey);
      const isThere = slot!.isInvented ? now === undefined : now !== undefined && now === this.get(slot!.literal);
      return !isThere && doubleOf(now)?.place !== link;
    });
  }

  /** The stub that returns the outermost mock around this place. A mock that returns itself has none. */
  sourceStubOf(place: PathLink): SourceStub | undefined {
    const root = rootOf(place);
    const source = (this.sourceStubs ??= new Map(this.allResults().flatMap((each) => this.sourceStubsIn(each)))).get(
      root,
    );
    return source && rootOf(enclosingStubOf(source.note).place) !== root ? source : undefined;
  }

  stepsTo(place: PathLink, met: PathLink[] = []): Step[] {
    return [...this.stepsToRoot(place, met), ...stepsTo(place)];
  }

  /** The steps that lead to the outermost mock around this place. There are none unless a stub returns that mock. */
  stepsToRoot(place: PathLink, met: PathLink[] = []): Step[] {
    const [source, route] = [this.sourceStubOf(place), [...met, rootOf(place)]];
    if (!source || route.length > MAX_STUB_CHAIN || route.includes(rootOf(enclosingStubOf(source.note).place)))
      return [];
    const steps = this.stepsToStub(source.note, route);
    const call = source.note.isRead || Array.isArray(steps.at(-1)) ? [] : [[]];
    return [...steps, ...call, ...source.keys];
  }

  stepsToStub(note: StubNote, met: PathLink[] = []): Step[] {
    const { place, args } = enclosingStubOf(note);
    return [...this.stepsTo(place, met), ...(args ? [args] : [])];
  }

  private allResults(): StubResults[] {
    return [...shared.values(), this].flatMap(({ results }) => results);
  }

  /** There is none if it has been collected, or if it was noted in a test that has ended. */
  private get(handle: Handle | undefined): object | undefined {
    return handle && [this, ...shared.values()].map(({ table }) => table.get(handle)).find(isObject);
  }

  private sourceStubsIn({ note: handle, values }: StubResults): [PathLink, SourceStub][] {
    const note = this.get(handle) as StubNote | undefined;
    return note
      ? sourceStubsAmong(
          values.map((value) => this.get(value)),
          note,
        )
      : [];
  }
}

/** The doubles in a stub's results. Runs no getter. */
function sourceStubsAmong(results: unknown[], note: StubNote): [PathLink, SourceStub][] {
  const sourceStubs: [PathLink, SourceStub][] = [];
  const found = results.map((value): [Step[], unknown] => [[], value]);
  for (const [keys, value] of found) {
    const place = doubleOf(value)?.place;
    if (place && !place.parent) sourceStubs.push([place, { note, keys }]);
    if (place || found.length > MAX_VALUES || !isLiteral(value)) continue;
    for (const [key, member] of firstMembersOf(value)) found.push([[...keys, key!], member]);
  }
  return sourceStubs;
}

function firstMembersOf(literal: object): NestedValue[] {
  try {
    if (!Array.isArray(literal)) return membersOf(literal).slice(0, MAX_VALUES);
    const length = Math.min(ownValue(literal, "length") as number, MAX_ITEMS);
    return Array.from({ length }, (_, index) => [String(index), ownValue(literal, index)]);
  } catch {
    return []; // a proxy that refuses to be looked into
  }
}

/** The place itself, and each of its ancestors. */
export function linksTo(place: PathLink): PathLink[] {
  const links = [place];
  for (const { parent } of links) if (parent) links.push(parent);
  return links;
}

function rootOf(place: PathLink): PathLink {
  return linksTo(place).at(-1)!;
}

/** The nearest case that this stub is a part of or, with none, the outermost stub around it. */
export function enclosingStubOf(note: StubNote): StubNote {
  const notes = new Set([note]);
  for (const { args, outer } of notes) if (outer && !args) notes.add(outer);
  return [...notes].at(-1)!;
}

/** The place of the function that the user's code calls. A spy inside another shares that one's. */
export function functionAt(place: PathLink): PathLink {
  while (place.step === undefined && place.parent) place = place.parent;
  return place;
}

export function printSteps(steps: Step[]): string {
  return pathOf("spy", steps);
}

/** A path with at most one key does not say which mock it belongs to. */
export function hasAtMostOneKey(steps: Step[]): boolean {
  return countKeys(steps) < 2;
}

/** Whether it starts at a spy that is in no mock, such as one that was given to an automock. */
export function isNameless(steps: Step[]): boolean {
  return !steps.length || Array.isArray(steps[0]);
}

export function countKeys(steps: Step[]): number {
  return steps.filter((step) => !Array.isArray(step)).length;
}

/** The locations to add to a hint whose path is too short to identify the mock, such as ` (read at shop.ts:12)`. */
export function printLocations(traces: Partial<Record<"read" | "called" | "stubbed", StackTrace | undefined>>): string {
  const known = Object.entries(traces).filter(([, trace]) => lineOf(trace));
  return known.length ? ` (${known.map(([verb, trace]) => `${verb} at ${lineOf(trace)}`).join(", ")})` : "";
}

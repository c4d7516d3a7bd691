import { ExpectedCall } from "../matching/call";
import { holdsMatcher } from "../matching/search";
import { type Entry, ours } from "../printing/errors";
import type { Member } from "./member";
import { route } from "./route";
import { verbFor } from "./stub";

/** The path of a call that is only there to be configured. It joins the tree when it is stubbed. */
export function patternOf(member: Member, args: unknown[], entry: Entry): Member {
  new ExpectedCall(args).checked(entry, () => member.path());
  return member.extend(args);
}

/** `Substitute.configure`: follows a path without recording it or running a stub. */
export function configuring(member: Member): object {
  return route({
    get: (key) =>
      (member.parent && verbFor(key, (stub) => member.install(stub, true))) ?? configuring(member.child(key)),
    call(args, entry) {
      // A stand-in that the test has from an equal call stays the one that is given. A stubbed value is only shadowed.
      const known = holdsMatcher(args) ? undefined : member.resultFor(args);
      return configuring(known && !known.stub ? known : patternOf(member, args, entry));
    },
    set: (key) => {
      throw ours(
        new TypeError(`Substitute.configure() cannot take a write. Write ${member.path(key)}.returns(value).`),
      );
    },
  });
}

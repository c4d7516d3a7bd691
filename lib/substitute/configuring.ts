import { containsMatcher } from "../matching/search";
import { markAsOurs } from "../printing/errors";
import { isStubMethod } from "./interceptor";
import type { SubstituteNode } from "./node";
import { fluentProxy } from "./fluent-proxy";
import { stubMethodFor } from "./stub";

/** `Substitute.configure`: follows a path without recording it or running a stub. */
export function configuring(node: SubstituteNode): object {
  return fluentProxy({
    get: (key) =>
      node.parent && isStubMethod(key)
        ? stubMethodFor(key, node.place, (stub) => node.install(stub, true))
        : configuring(node.child(key)),
    call(args) {
      // If the test has a stand-in from an equal call, calls keep returning that one. An earlier stubbed value is only
      // shadowed.
      const known = containsMatcher(args) ? undefined : node.resultFor(args);
      return configuring(known && !known.stub ? known : node.patternFor(args));
    },
    set(key) {
      throw markAsOurs(
        new TypeError(`Substitute.configure() cannot take a write. Write ${node.path(key)}.returns(value).`),
      );
    },
  });
}

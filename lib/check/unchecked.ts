// The `unchecked` rule: a fake's real type cannot be found.
import type { Fakes } from "../fakes";
import type { Finding } from "./finding";

export function unchecked({ links }: Fakes): Finding[] {
  return [...links.fakes]
    .filter(([node]) => !links.checked.has(node))
    .map(([node, message]) => ({ rule: "unchecked", node, symbol: "", message, isStrict: true }));
}

// Describes types and values in messages. The wording is the same for every compiler version.
import type { TsSymbol, Type } from "../compiler";
import type { Fakes } from "../fakes";
import type { LinkTarget } from "../fakes/links";
import type { TypePart, RealType } from "../fakes/real-type";
import type { Value } from "../fakes/value";
import type { Finding } from "./finding";

const MAX_LENGTH = 40;

function clip(text: string): string {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

function namingSymbolOf({ code }: Pick<Fakes, "code">, type: Type): TsSymbol | undefined {
  const symbol = code.program.symbolOf(type);
  const [inner] = symbol && /^(Partial|Required|Readonly)$/.test(symbol.name) ? code.program.typeArgumentsOf(type) : [];
  if (inner) return namingSymbolOf({ code }, inner);
  return symbol && !/^(__.*|Partial|Required|Readonly|Pick|Omit|Record|NonNullable)$/.test(symbol.name)
    ? symbol
    : undefined;
}

/** A module's symbol is named by its path, in quotes. */
function nameOf({ name }: TsSymbol): string {
  if (!name.startsWith('"')) return name;
  const path = name.slice(1, -1).replace(/(\/index)?(\.d)?(\.[cm]?tsx?)?$/, "");
  const inPackage = /.*node_modules\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  return `"${inPackage ?? (/^(\/|\w:\/)/.test(path) ? path.slice(path.lastIndexOf("/") + 1) : path)}"`;
}

/** The name and declaration of the type that these parts make up, if it has a name. */
export function ownerOf(fakes: Fakes, parts: readonly TypePart[], types: readonly Type[] = []): Finding["declared"] {
  const { ts, program } = fakes.code;
  const [first] = parts;
  if (parts.length === 1 && first.type.flags & ts.TypeFlags.Intersection && !namingSymbolOf(fakes, first.type)) {
    const pieces = program.constituentsOf(first.type).map((type) => ownerOf(fakes, [{ ...first, type }]));
    const [one, other] = pieces.sort((a, b) => ((a?.name ?? "") < (b?.name ?? "") ? -1 : 1));
    return pieces.length === 2 && one && other ? { ...one, name: `${one.name} & ${other.name}` } : undefined;
  }
  // Prefer `User` to `Nullable<User>`.
  const isOneNamed = parts.length === 1 && namingSymbolOf(fakes, parts[0].type);
  const whole = !isOneNamed && types.length === 1 && namingSymbolOf(fakes, types[0]);
  const symbols = whole
    ? [whole]
    : [...new Set(parts.filter(({ kind }) => kind === "object").map(({ type }) => namingSymbolOf(fakes, type)))];
  if (!symbols.length || symbols.length > 2 || symbols.includes(undefined)) return undefined;
  const sorted = (symbols as TsSymbol[]).sort((a, b) => (a.name < b.name ? -1 : 1));
  const [node] = fakes.code.program.declarationsOf(sorted[0]);
  return node && { name: [...new Set(sorted.map(nameOf))].join(" | "), node };
}

/** A label such as `Repo.find`, or `Repo.find()` for its return value. */
export function memberLabelOf(fakes: Fakes, { member, isResult }: LinkTarget): string | undefined {
  if (!member || /^\d|^__@/.test(member.name)) return undefined;
  const owner = ownerOf(fakes, member.owner)?.name;
  return `${owner && !/^"|\|/.test(owner) ? `${owner}.` : ""}${member.name}${isResult ? "()" : ""}`;
}

/** Returns a phrase such as "a string or an array". */
export function describeType(fakes: Fakes, { parts }: Pick<RealType, "parts">): string {
  const nonNullish = parts.filter(({ kind }) => kind !== "nullish");
  const words = [...new Set(nonNullish.map((part) => describePart(fakes, part)))].sort();
  const all =
    words.includes("false") && words.includes("true")
      ? ["a boolean", ...words.filter((each) => !/^(true|false)$/.test(each))]
      : words;
  if (all.length > 4) return `${all.slice(0, 3).join(", ")} or one of ${all.length - 3} more`;
  return all.length ? all.join(" or ") : "null or undefined";
}

function describePart(fakes: Fakes, part: TypePart): string {
  const { types } = fakes;
  if (part.kind !== "object")
    return part.literal === undefined || part.isConstant ? `a ${part.kind}` : clip(JSON.stringify(part.literal));
  if (types.isThenable(part)) return "a promise";
  if (types.declares(part, "concat") && types.itemType(part)) return "an array";
  if (types.constructSignatures(part).length) return "a class";
  if (types.callSignatures(part).length) return "a function";
  const symbol = namingSymbolOf(fakes, part.type);
  return symbol ? `an object (\`${nameOf(symbol)}\`)` : "an object";
}

export function describeValue(fakes: Fakes, value: Value): string {
  if (value.kind === "primitive")
    return typeof value.value === "string" ? JSON.stringify(clip(value.value)) : String(value.value);
  if (value.kind === "real") return describeType(fakes, value.type()!);
  const nouns = {
    stub: "a function",
    function: "a function",
    class: "a class",
    promise: "a promise",
    result: "a result",
    declared: "a value",
  };
  return nouns[value.kind as keyof typeof nouns] ?? `an ${value.kind}`;
}

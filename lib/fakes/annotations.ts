// Finds the real type that a cast or an annotation names. `jest.Mocked<Repo>` names `Repo`, even if Jest's types are
// not installed.
import type ts from "typescript";
import { defaultTypeOf } from "../compiler/syntax";
import type { TestCode } from "./code";
import type { RealType, RealTypes } from "./real-type";
import { STUB_TYPES, WRAPPER_TYPES } from "./libraries";

/** The type arguments of a generic alias that test code declares, by parameter name. */
type TypeArguments = ReadonlyMap<string, { readonly node: ts.TypeNode; readonly outer: TypeArguments }>;

const MAX_DEPTH = 10;

export class Annotations {
  private readonly known = new Map<ts.Node, RealType | undefined>();

  constructor(
    private readonly code: TestCode,
    private readonly types: RealTypes,
  ) {}

  typeOf(node: ts.TypeNode): RealType | undefined {
    if (!this.known.has(node)) this.known.set(node, this.read(node, new Map(), 0));
    return this.known.get(node);
  }

  /** Whether the type is `any`, `never` or `unknown`. Then only the value's use can show its real type. */
  isUntyped({ kind }: ts.TypeNode): boolean {
    const { AnyKeyword, NeverKeyword, UnknownKeyword } = this.code.ts.SyntaxKind;
    return kind === AnyKeyword || kind === NeverKeyword || kind === UnknownKeyword;
  }

  private read(node: ts.TypeNode, args: TypeArguments, depth: number): RealType | undefined {
    const { ts, checker } = this.code;
    const read = (inner: ts.TypeNode): RealType | undefined => this.read(inner, args, depth + 1);
    if (depth > MAX_DEPTH || this.isUntyped(node) || ts.isConstTypeReference(node)) return undefined;
    if (ts.isParenthesizedTypeNode(node)) return read(node.type);
    if ((ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) && this.wraps(node, args))
      return this.types.unionOf(node.types.map(read));
    const keyed = this.keyedBy(node);
    if (keyed) return read(keyed);
    if (ts.isTypeReferenceNode(node)) {
      const [name, first] = [this.nameOf(node), node.typeArguments?.[0]];
      const argument = args.get(name);
      if (argument) return this.read(argument.node, argument.outer, depth + 1);
      const declaration = ts.isIdentifier(node.typeName) ? this.code.declarationOf(node.typeName) : undefined;
      if (first && WRAPPER_TYPES.has(name)) return read(first);
      if (declaration && ts.isTypeAliasDeclaration(declaration) && this.wraps(declaration.type, args)) {
        const given = (declaration.typeParameters ?? []).flatMap((parameter, index) => {
          const type = node.typeArguments?.[index] ?? defaultTypeOf(parameter);
          return type ? [[parameter.name.text, { node: type, outer: args }] as const] : [];
        });
        return this.read(declaration.type, new Map(given), depth + 1);
      }
      if (STUB_TYPES.has(name) && !declaration) {
        // In @types/jest the first type argument is the return type, so only a lone function type counts.
        const real =
          first && node.typeArguments?.length === 1 && (ts.isTypeQueryNode(first) || ts.isFunctionTypeNode(first))
            ? read(first)
            : undefined;
        return real?.parts.every((part) => this.types.callSignatures(part).length) ? real : undefined;
      }
    }
    return this.types.of(checker.getTypeFromTypeNode(node), {
      isGeneric: args.size > 0 || this.isInGeneric(node),
      isConstant: ts.isTypeQueryNode(node),
    });
  }

  /** The `T` of `Record<keyof T, Mock>` and of `{ [K in keyof T]: Mock }`. */
  private keyedBy(node: ts.TypeNode): ts.TypeNode | undefined {
    const { ts } = this.code;
    const isRecord = ts.isTypeReferenceNode(node) && this.nameOf(node) === "Record";
    const keys = isRecord
      ? node.typeArguments?.[0]
      : ts.isMappedTypeNode(node) && !node.nameType
        ? node.typeParameter.constraint
        : undefined;
    return keys && ts.isTypeOperatorNode(keys) && keys.operator === ts.SyntaxKind.KeyOfKeyword ? keys.type : undefined;
  }

  /** Whether the type is, or contains, a wrapper around the real type, such as `Mocked<T>`. */
  private wraps(node: ts.TypeNode, args: TypeArguments): boolean {
    const { ts } = this.code;
    if (ts.isParenthesizedTypeNode(node)) return this.wraps(node.type, args);
    if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
      return node.types.some((each) => this.wraps(each, args));
    if (this.keyedBy(node)) return true;
    const name = ts.isTypeReferenceNode(node) ? this.nameOf(node) : "";
    return WRAPPER_TYPES.has(name) || STUB_TYPES.has(name) || args.has(name);
  }

  private nameOf({ typeName }: ts.TypeReferenceNode): string {
    return this.code.ts.isIdentifier(typeName) ? typeName.text : typeName.right.text;
  }

  private isInGeneric(node: ts.Node): boolean {
    for (let above: ts.Node | undefined = node; above; above = above.parent)
      if ((above as Partial<ts.SignatureDeclaration>).typeParameters?.length) return true;
    return false;
  }
}

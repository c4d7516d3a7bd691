// The compiler interface that the commands use. `classic.ts` implements it for TypeScript 5 and 6, and `native.ts` for
// 7.
import type ts from "typescript";

/** A tsconfig, with all that it extends. */
export interface ParsedConfig {
  readonly fileNames: readonly string[];
  /** The tsconfig paths of its project references. */
  readonly references: readonly string[];
  readonly options: CompilerOptions;
  /** The errors from parsing it. */
  readonly errors: readonly string[];
  /** Opens the project, adding `moreFiles` to those that the tsconfig includes. */
  open(moreFiles: readonly string[]): Project;
  /** Resolves an import path to a file. */
  readonly resolveModule: ResolveModule;
  /** Calls `use` with a temporary program of just these files and their imports. */
  load<Result>(files: readonly string[], use: (ts: TsApi, program: Program) => Result): Result;
}

export type ResolveModule = (path: string, fromFile: string) => string | undefined;

export interface Compiler {
  readConfig(path: string): ParsedConfig;
  close(): void;
}

export interface CompilerOptions {
  readonly module?: number | undefined;
  readonly paths?: Record<string, string[]> | undefined;
  readonly strict?: boolean | undefined;
  readonly strictNullChecks?: boolean | undefined;
  readonly baseUrl?: string | undefined;
  /** The folder of the tsconfig that has `paths`. */
  readonly pathsBasePath?: unknown;
  readonly erasableSyntaxOnly?: boolean | undefined;
  readonly declaration?: boolean | undefined;
  readonly composite?: boolean | undefined;
}

export interface Project {
  readonly ts: TsApi;
  readonly options: CompilerOptions;
  readonly fileNames: readonly string[];
  /** The folder of its tsconfig. */
  readonly folder: string;
  readonly resolveModule: ResolveModule;
  /** The unedited text of one of `fileNames`. */
  textOf(name: string): string;
  /**
   * Calls `use` with a temporary program in which `texts` replace some files. The program is large, so do not keep any
   * of its types.
   */
  compile<Result>(texts: ReadonlyMap<string, string>, use: (program: Program) => Result): Result;
  close(): void;
}

export interface Diagnostic {
  readonly position: number;
  readonly code: number;
  readonly text: string;
}

export interface Program {
  readonly checker: Checker;
  readonly isStrictByDefault: boolean;
  /** Every file that the program loads, including those in packages. */
  fileNames(): readonly string[];
  file(name: string): ts.SourceFile | undefined;
  syntaxErrors(name: string): Diagnostic[];
  typeErrors(name: string): Diagnostic[];
  declarationErrors(name: string): Diagnostic[];
  /** The members of a union or an intersection. */
  constituentsOf(type: Type): readonly Type[];
  /** The type arguments that appear when the type is printed. */
  typeArgumentsOf(type: Type): readonly Type[];
  /** The type's alias symbol, or else its own symbol. */
  symbolOf(type: Type): TsSymbol | undefined;
  declarationsOf(symbol: TsSymbol): ts.Declaration[];
  /** The files that declare a symbol. On TypeScript 7 this is far cheaper than `declarationsOf`. */
  declaringFilesOf(symbol: TsSymbol): string[];
  indexSignaturesOf(type: Type): readonly { readonly keyType: Type; readonly type: Type }[];
  /** The symbol of a file that is a module. */
  moduleSymbolOf(fileName: string): TsSymbol | undefined;
  /** The symbol of a module's `export =`. */
  exportEqualsOf(module: TsSymbol): TsSymbol | undefined;
  /** Looks a name up in the scope of a node. */
  resolveName(name: string, meaning: number, at: ts.Node): TsSymbol | undefined;
}

/** The checker methods that the classic and the native compiler share, so they need no adapter. */
export interface Checker<Node = ts.Node> {
  getAliasedSymbol(symbol: TsSymbol): TsSymbol;
  getAmbientModules(): readonly TsSymbol[];
  getAwaitedType(type: Type): Type | undefined;
  getBaseConstraintOfType(type: Type): Type | undefined;
  getContextualType(node: Node): Type | undefined;
  getExportSymbolOfSymbol(symbol: TsSymbol): TsSymbol;
  getIndexInfosOfType(type: Type): readonly unknown[];
  getNonNullableType(type: Type): Type;
  getPropertyOfType(type: Type, name: string): TsSymbol | undefined;
  getSymbolAtLocation(node: Node): TsSymbol | undefined;
  getTypeArguments(type: Type): readonly Type[];
  getTypeAtLocation(node: Node): Type;
  getTypeFromTypeNode(node: Node): Type;
  getTypeOfSymbol(symbol: TsSymbol): Type;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  typeToString(type: Type, at?: Node): string;
}

export interface Type {
  readonly flags: number;
  readonly objectFlags?: number;
  /** The value of a literal type. */
  readonly value?: unknown;
  getCallSignatures(): readonly Signature[];
  getConstructSignatures(): readonly Signature[];
  getNumberIndexType(): Type | undefined;
  getProperties(): readonly TsSymbol[];
  getStringIndexType(): Type | undefined;
}

export interface Signature {
  readonly typeParameters?: readonly unknown[] | undefined;
  getParameters(): readonly TsSymbol[];
  getReturnType(): Type;
  getTypeParameterAtPosition(index: number): Type;
}

export interface TsSymbol {
  readonly name: string;
  readonly flags: number;
}

/**
 * The parts of the `typescript` module that we use. The numbers of kinds and flags vary by version, so they must come
 * from the compiler that parsed the file.
 */
export type TsApi = Pick<
  typeof ts,
  | "ModifierFlags"
  | "ModuleKind"
  | "NodeFlags"
  | "ObjectFlags"
  | "SymbolFlags"
  | "SyntaxKind"
  | "TypeFlags"
  | "getCombinedModifierFlags"
  | "getLeadingCommentRanges"
  | "isExternalModule"
  | `is${NodeKind}`
>;

type NodeKind =
  | "ArrayLiteralExpression"
  | "ArrowFunction"
  | "AsExpression"
  | "AssertionExpression"
  | "AwaitExpression"
  | "BinaryExpression"
  | "BindingElement"
  | "Block"
  | "CallExpression"
  | "CallOrNewExpression"
  | "ClassDeclaration"
  | "ClassElement"
  | "ClassExpression"
  | "ComputedPropertyName"
  | "ConditionalExpression"
  | "ConstTypeReference"
  | "ConstructorDeclaration"
  | "Decorator"
  | "ElementAccessExpression"
  | "ExportAssignment"
  | "ExportDeclaration"
  | "ExportSpecifier"
  | "ExpressionStatement"
  | "FunctionDeclaration"
  | "FunctionExpression"
  | "FunctionLike"
  | "FunctionTypeNode"
  | "GetAccessorDeclaration"
  | "Identifier"
  | "IfStatement"
  | "ImportClause"
  | "ImportDeclaration"
  | "ImportEqualsDeclaration"
  | "ImportSpecifier"
  | "InterfaceDeclaration"
  | "IntersectionTypeNode"
  | "JsxAttribute"
  | "JsxExpression"
  | "JsxOpeningLikeElement"
  | "MappedTypeNode"
  | "MethodDeclaration"
  | "ModuleBlock"
  | "NamedImports"
  | "NamespaceImport"
  | "NewExpression"
  | "NoSubstitutionTemplateLiteral"
  | "NonNullExpression"
  | "NumericLiteral"
  | "ObjectBindingPattern"
  | "ObjectLiteralElement"
  | "ObjectLiteralExpression"
  | "ParenthesizedExpression"
  | "ParenthesizedTypeNode"
  | "PrefixUnaryExpression"
  | "PropertyAccessExpression"
  | "PropertyAssignment"
  | "PropertyDeclaration"
  | "QualifiedName"
  | "ReturnStatement"
  | "SatisfiesExpression"
  | "ShorthandPropertyAssignment"
  | "SourceFile"
  | "SpreadAssignment"
  | "SpreadElement"
  | "StringLiteral"
  | "TypeAliasDeclaration"
  | "TypeElement"
  | "TypeNode"
  | "TypeOperatorNode"
  | "TypeQueryNode"
  | "TypeReferenceNode"
  | "UnionTypeNode"
  | "VariableDeclaration"
  | "VariableStatement";

// The parts of the compiler's API that the rest of the source may use.
export type * as ast from "typescript/ast";
export { getJSDocCommentsAndTags, getJSDocTags, ModifierFlags, ScriptTarget, SyntaxKind } from "typescript/ast";
export type {
  APIRequestGenerator,
  Checker,
  ConditionalType,
  Diagnostic,
  IndexedAccessType,
  IndexInfo,
  InterfaceType,
  MappedType,
  NodeHandle,
  Program,
  Signature as TsSignature,
  Symbol as TsSymbol,
  TupleTypeReference,
  Type,
  TypeParameter as TsTypeParameter,
  TypePredicate,
} from "typescript/sync";
export {
  all,
  CheckFlags,
  ElementFlags,
  flattenDiagnosticMessage,
  ModuleKind,
  ObjectFlags,
  SymbolFlags,
  TypeFlags,
  TypeFormatFlags,
  TypePredicateKind,
} from "typescript/sync";

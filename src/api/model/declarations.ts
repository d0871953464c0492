import { SymbolFlags, SyntaxKind } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { commonTags, declarationsOf, type SyntaxNode } from "../program/nodes.js";
import type { Span } from "../program/span.js";
import { redeclarationsOf } from "./bases.js";
import { aliasNodesOf, itemNodesOf } from "./items.js";
import { hasExports, keysOf, spanInManifest } from "./manifest.js";
import { fieldSpanOf } from "./manifest-fields.js";
import { isTyped, type Place, type Typed } from "./place.js";
import { declaredAs, itemOf } from "./shapes.js";
import { isOverloaded } from "./signatures.js";

const TYPE_KINDS = [SyntaxKind.InterfaceDeclaration, SyntaxKind.TypeAliasDeclaration];

const listed = (node: SyntaxNode | null | undefined): SyntaxNode[] => (node ? [node] : []);

/** Its declarations. */
export const nodesOf: (place: Place) => readonly SyntaxNode[] = lazy((place: Place) => {
  switch (place.kind) {
    case "Package":
    case "ManifestEntry":
    case "DeepImport":
    case "Base":
    case "ManifestField":
    case "DocTag":
    case "Mention":
    case "Type":
      return [];
    case "EntryPoint":
      return listed(place.ambient?.extension.name);
    case "Item":
      return itemNodesOf(place);
    case "EnumMember":
      return declarationsOf(place.symbol);
    case "TypeParameter": {
      const symbol = place.type.getSymbol();
      return symbol && place.version.fileOf(symbol) ? declarationsOf(symbol) : [];
    }
    case "Value":
      return itemNodesOf(place.parent).filter(({ kind }) => !TYPE_KINDS.includes(kind));
    case "Definition": {
      const all = itemNodesOf(place.parent);
      const nodes = all.filter(({ kind }) => TYPE_KINDS.includes(kind) || kind === SyntaxKind.ClassDeclaration);
      return nodes.length > 0 ? nodes : all;
    }
    case "Shape": {
      const named = declaredAs(place);
      return itemOf(place) ? nodesOf(place.parent) : named ? declarationsOf(named) : [];
    }
    case "Member": {
      const own = redeclarationsOf(place).filter(({ path }) => place.version.loaded.files.at(path));
      return own.length > 0 ? own.map((each) => each.resolve() as SyntaxNode) : place.facts.nodes;
    }
    case "IndexSignature": {
      const { declaration } = place.info;
      const isInFile = declaration && place.version.loaded.files.at(declaration.path);
      return listed(isInFile && (declaration.resolve() as SyntaxNode));
    }
    case "Signature":
    case "Parameter":
      return listed(place.facts.node);
    case "ThisParameter":
      return listed(place.parent.facts.node?.parameters?.[0]);
    case "Result":
    case "Predicate":
      return listed(place.parent.facts.node?.type);
  }
});

/** Its type annotation. */
export function typeNodeOf(place: Typed): SyntaxNode | undefined {
  if (place.kind === "Value" && place.parent.itemKind !== "Variable") return undefined;
  if (place.kind === "Member" && place.facts.isMethod) return undefined;
  return place.kind === "Result" ? nodesOf(place)[0] : nodesOf(place)[0]?.type;
}

/** Its declaration, or failing that the nearest one around it. */
export const spanOf: (place: Place) => Span = lazy((place: Place) => {
  if (place.kind === "Package") return spanInManifest(place, [hasExports(place) ? "exports" : "name"]);
  if (place.kind === "ManifestEntry") return spanInManifest(place.parent, keysOf(place));
  if (place.kind === "DeepImport") return spanInManifest(place.parent, ["name"]);
  if (place.kind === "ManifestField") return fieldSpanOf(place);
  if (place.kind === "DocTag") return place.span ?? spanOf(place.parent);
  if (place.kind === "Type" && isTyped(place.parent)) return typeSpanOf(place.parent);
  const own = place.version.spanOf(place.kind === "Mention" ? place.node : nodesOf(place)[0]);
  if (place.kind === "EntryPoint") return own ?? spanInManifest(place.parent, place.resolved.keys);
  return own ?? (place.kind === "Item" ? place.version.spanOf(aliasNodesOf(place)[0]) : null) ?? spanOf(place.parent);
});

export function typeSpanOf(place: Typed): Span {
  return place.version.spanOf(typeNodeOf(place)) ?? spanOf(place);
}

/** The names of its JSDoc tags. */
export const tagsOf = lazy((place: Place): readonly string[] => {
  switch (place.kind) {
    case "Item": {
      const reexports = place.version.exports.mayPassTaggedReexport(place.exported) ? aliasNodesOf(place) : [];
      const declarations = place.extension ? nodesOf(place).slice(0, 1) : nodesOf(place);
      return [...new Set([...reexports.flatMap((node) => commonTags([node])), ...commonTags(declarations)])];
    }
    case "EnumMember":
      return commonTags(nodesOf(place));
    case "Member": {
      const { nodes, symbol } = place.facts;
      const isAccessor = symbol.flags & SymbolFlags.Accessor;
      return commonTags(isAccessor ? nodes.filter(({ kind }) => kind === SyntaxKind.GetAccessor) : nodes);
    }
    // Without overloads, a function's tags are its item's or its member's.
    case "Signature":
      return isOverloaded(place) || !nodesOf(place)[0]?.name
        ? commonTags(nodesOf(place).filter(({ kind }) => kind !== SyntaxKind.FunctionType))
        : [];
    default:
      return [];
  }
});

export function isDeprecated(place: Place): boolean {
  return tagsOf(place).includes("deprecated");
}

import { ModifierFlags, SymbolFlags, SyntaxKind } from "../../../compiler/typescript.js";
import { declarationsOf, hasModifier, identityOf, type SyntaxNode, tagsOf } from "../../program/nodes.js";
import { isAny } from "../../types/type-node.js";
import type { Version } from "../../types/version.js";
import { type Declaration, originOf } from "../declaration.js";
import { readNode, type Written } from "./read-node.js";

export interface Reach {
  throughExports: boolean;
  /** Whether a member or a signature is some other place's. */
  isLeftOut(node: SyntaxNode): boolean;
}

const MEMBERS = new Set([
  SyntaxKind.PropertySignature,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.MethodSignature,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
  SyntaxKind.Constructor,
  SyntaxKind.CallSignature,
  SyntaxKind.ConstructSignature,
  SyntaxKind.IndexSignature,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.FunctionDeclaration,
]);
const TYPES = [SyntaxKind.InterfaceDeclaration, SyntaxKind.TypeAliasDeclaration];

/** What the roots mention, then what the package's declarations that they name do. Each is read once. */
export function findWritten(version: Version, roots: readonly SyntaxNode[], reach: Reach): Written[] {
  const found: Written[] = [];
  const seen = new Set(roots);
  const named = new Map<string, Declaration>();

  function read(node: SyntaxNode, isInstance: boolean): void {
    for (const each of readNode(version, node)) {
      found.push(each);
      if (!each.declaration) continue;
      const { symbol, meaning } = each.declaration;
      if (isOpen(each.declaration, reach)) named.set(`${meaning} ${identityOf(symbol)}`, each.declaration);
      else if (standsForAny(each.declaration)) found.push({ form: "keyword", name: "any", declaration: null, node });
    }
    node.forEachChild(
      (child) => void visit(child as SyntaxNode, isInstance && node.kind === SyntaxKind.ClassDeclaration),
    );
  }

  function visit(node: SyntaxNode, isOfInstance: boolean): void {
    if (seen.has(node) || node.kind === SyntaxKind.Block || node === node.parent.initializer) return;
    if (isOfInstance && (node.kind === SyntaxKind.Constructor || hasModifier(node, ModifierFlags.Static))) return;
    if (MEMBERS.has(node.kind) && (isHidden(version, node) || reach.isLeftOut(node))) return;
    read(node, false);
  }

  for (const root of roots) read(root, false);
  for (const { symbol, meaning } of named.values()) {
    for (const node of declarationsOf(symbol)) {
      const isMeant =
        meaning === "type"
          ? TYPES.includes(node.kind) || node.kind === SyntaxKind.ClassDeclaration
          : !TYPES.includes(node.kind);
      if (!isMeant || seen.has(node) || version.loaded.files.at(node.getSourceFile().fileName)?.dependency !== null)
        continue;
      seen.add(node);
      if (!(MEMBERS.has(node.kind) && reach.isLeftOut(node))) read(node, meaning === "type");
    }
  }
  return found;
}

function isOpen(declaration: Declaration, { throughExports }: Reach): boolean {
  const { version, symbol, meaning } = declaration;
  if (originOf(declaration) !== "package" || symbol.flags & SymbolFlags.Alias || symbol.name.startsWith('"'))
    return false;
  return throughExports || !version.names.isExported(symbol, meaning);
}

function standsForAny({ version, symbol, meaning }: Declaration): boolean {
  return (
    meaning === "type" && (symbol.flags & SymbolFlags.TypeAlias) !== 0 && isAny(version.types.declaredType(symbol))
  );
}

function isHidden(version: Version, member: SyntaxNode): boolean {
  const isPrivate = hasModifier(member, ModifierFlags.Private) || member.name?.kind === SyntaxKind.PrivateIdentifier;
  return isPrivate || version.isNonPublic(tagsOf(member));
}

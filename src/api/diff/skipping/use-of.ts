import { type ast, SyntaxKind } from "../../../compiler/typescript.js";
import type { SyntaxNode } from "../../program/nodes.js";

/** How much of a type shows in what is made from it. Each includes those before it. */
export const Use = {
  /** `T[]`, `Promise<T>`: the type stays itself, under its name, inside another. */
  wrapped: 0,
  /** `T | null`: it stays itself, and gives the result its members. */
  held: 1,
  /** `keyof T`, `Partial<T>`: its own members count, and the types that they name stay themselves. */
  opened: 2,
  /** `T["key"]`: a type inside it comes to the top. */
  selected: 3,
  /** `T extends U ? X : Y`, `T["a"]["b"]`: anything that it leads to may count. */
  searched: 4,
} as const;
export type Use = (typeof Use)[keyof typeof Use];

export interface Usage {
  use: Use;
  /** False where it only shows inside a member, a parameter or an element. */
  isOnTop: boolean;
}

/** How a generic uses one of its arguments. `user` passes them, or for position -1 is a parameter with a default. */
export type ArgumentUse = (user: SyntaxNode, position: number) => Use;

const WRAPPERS = new Set([
  SyntaxKind.TypeLiteral,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.ArrayType,
  SyntaxKind.TupleType,
]);
const OPENERS = new Set([
  SyntaxKind.TemplateLiteralType,
  SyntaxKind.EnumMember,
  SyntaxKind.ComputedPropertyName,
  SyntaxKind.TypeQuery,
]);

/** What `root` does with the type that a name in it stands for, found by climbing from the name. */
export function useOf(name: SyntaxNode, root: SyntaxNode, argumentUse: ArgumentUse): Usage {
  let use: Use = Use.held;
  // The layers around the type: `keyof T[]` sees nothing of `T`, and `T[][0]` only takes a layer off.
  let layers = 0;
  for (let node = name; node !== root && use !== Use.searched; node = node.parent) {
    const step = stepOf(node, root, argumentUse);
    if (step === Use.wrapped) layers++;
    else if (step === Use.searched) use = step;
    else if (layers > 0) layers -= step === Use.selected ? 1 : 0;
    else if (step !== Use.held) use = use === Use.selected ? Use.searched : step;
  }
  if (layers === 0) return { use, isOnTop: true };
  return { use: use === Use.held ? Use.wrapped : use === Use.selected ? Use.opened : use, isOnTop: false };
}

function stepOf(node: SyntaxNode, root: SyntaxNode, argumentUse: ArgumentUse): Use {
  const { parent } = node;
  const position = parent.typeArguments?.indexOf(node) ?? -1;
  if (position >= 0) return parent.kind === SyntaxKind.TypeQuery ? Use.searched : argumentUse(parent, position);
  switch (parent.kind) {
    case SyntaxKind.TypeOperator:
      return (parent as ast.TypeOperatorNode).operator === SyntaxKind.KeyOfKeyword ? Use.opened : Use.held;
    case SyntaxKind.IndexedAccessType:
      return (parent as ast.IndexedAccessTypeNode).objectType === node ? Use.selected : Use.opened;
    case SyntaxKind.ConditionalType: {
      const { checkType, extendsType } = parent as ast.ConditionalTypeNode;
      return node === checkType || node === extendsType ? Use.searched : Use.held;
    }
    case SyntaxKind.MappedType:
      return node === parent.type ? Use.wrapped : Use.opened;
    case SyntaxKind.ImportType:
      return (parent as ast.ImportTypeNode).isTypeOf ? Use.opened : Use.held;
    case SyntaxKind.TypeParameter:
      if ((parent as ast.TypeParameterDeclaration).defaultType === node) return argumentUse(parent, -1);
      return parent.parent.kind === SyntaxKind.MappedType ? Use.held : Use.wrapped;
    default:
      if (OPENERS.has(parent.kind)) return Use.opened;
      return WRAPPERS.has(parent.kind) || (parent === root && !isTakenOver(node)) ? Use.wrapped : Use.held;
  }
}

/** Whether a child gives its declaration its shape, as a base does, and is not one of its members or parameters. */
function isTakenOver({ kind, parent }: SyntaxNode): boolean {
  if (kind === SyntaxKind.TypeParameter || kind === SyntaxKind.HeritageClause) return true;
  return parent.kind === SyntaxKind.TypeAliasDeclaration || parent.kind === SyntaxKind.VariableDeclaration;
}

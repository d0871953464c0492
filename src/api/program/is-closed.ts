import { SyntaxKind } from "../../compiler/typescript.js";
import { remember } from "../../remember.js";
import type { SyntaxNode } from "./nodes.js";
import { wordsOf } from "./syntax.js";
import { codeOf } from "./type-syntax.js";

const closed = new WeakMap<SyntaxNode, boolean>();

/** Whether a node mentions neither `this` nor a type parameter of what lies around it, so that no instance changes it. */
export function isClosed(node: SyntaxNode): boolean {
  return remember(closed, node, () => {
    const outer = new Set(["this"]);
    for (let around = node.parent; around; around = around.parent) {
      // It brings in type parameters without listing them.
      if (around.kind === SyntaxKind.ConditionalType) return false;
      const listed = around.typeParameter ? [around.typeParameter] : around.typeParameters;
      for (const { name } of listed ?? []) outer.add(name?.text ?? "");
    }
    const text = node.getText();
    if (text.includes("\\u")) return false;
    return ![...outer].some((name) => text.includes(name)) || !wordsOf(codeOf(node)).some((word) => outer.has(word));
  });
}

import { SyntaxKind } from "../../compiler/typescript.js";
import { nodesOf } from "../model/declarations.js";
import type { TypeParameter } from "../model/place.js";
import { isOmittable, parametersOf } from "../model/signatures.js";
import { typeParameterNameOf } from "../model/type-parameters.js";
import { namesUsedIn, type SyntaxNode } from "../program/nodes.js";

/** The compiler infers nothing through these, or nothing from a callback that has no annotations. */
const HIDING = new Set([
  SyntaxKind.ConditionalType,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.MappedType,
  SyntaxKind.Parameter,
]);

/** Whether every call of its signature has an argument that it is inferred from, as far as the syntax tells. */
export function isToldByArgument(parameter: TypeParameter): boolean {
  const tells = (node: SyntaxNode): boolean =>
    namesUsedIn(node, typeParameterNameOf(parameter)).some((use) => {
      let around = use.parent;
      while (!HIDING.has(around.kind) && around !== node) around = around.parent;
      return around === node;
    });
  const { parent } = parameter;
  return (
    parent.kind === "Signature" && parametersOf(parent).some((each) => !isOmittable(each) && nodesOf(each).some(tells))
  );
}

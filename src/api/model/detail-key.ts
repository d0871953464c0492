import type { SyntaxNode } from "../program/nodes.js";
import { nodesOf } from "./declarations.js";
import { ancestorsOf, type Detail } from "./place.js";

/** The same for every path that leads to one tag, mention or type. */
export function detailKeyOf(detail: Detail): string {
  const at = (node: SyntaxNode | undefined): string =>
    `${detail.version.side} ${detail.kind} ${node ? `${node.getSourceFile().path} ${node.pos} ${node.kind}` : detail.id}`;
  if (detail.kind === "ManifestField") return at(undefined);
  if (detail.kind !== "Type") return `${at(detail.node)} ${detail.name}`;
  const outer = ancestorsOf(detail);
  const holder = outer.findIndex(({ kind }) => kind !== "Type");
  // One declaration has other types in each instance of its generic.
  const types = [detail, ...outer.slice(0, holder)].map((each) => each.kind === "Type" && each.type.id);
  return `${at(outer[holder] && nodesOf(outer[holder])[0])} ${types}`;
}

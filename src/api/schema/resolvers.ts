import { type EdgeParameters, isSubtype } from "../../query/runtime.js";
import { remember } from "../../remember.js";
import { typeNameOf } from "../model/place.js";
import type { ResolverTable } from "./resolver-table.js";
import { DETAIL_RESOLVERS } from "./resolvers/details.js";
import { ITEM_RESOLVERS } from "./resolvers/items.js";
import { LOADING_RESOLVERS } from "./resolvers/loading.js";
import { PACKAGE_RESOLVERS } from "./resolvers/packages.js";
import { SIGNATURE_RESOLVERS } from "./resolvers/signatures.js";
import { TYPE_RESOLVERS } from "./resolvers/types.js";
import { apiSchema } from "./schema.js";
import type { Vertex } from "./vertices.js";

export type Resolver = (vertex: Vertex, parameters?: EdgeParameters) => unknown;

const RESOLVERS: ResolverTable = {
  ...PACKAGE_RESOLVERS,
  ...LOADING_RESOLVERS,
  ...DETAIL_RESOLVERS,
  ...ITEM_RESOLVERS,
  ...TYPE_RESOLVERS,
  ...SIGNATURE_RESOLVERS,
};

/**
 * These can take a search of the whole API for a role, or much code, so they are asked only of rows that get that far.
 * A signature's form writes out every internal type that it leads to.
 */
export const COSTLY_PROPERTIES: ReadonlySet<string> = new Set(
  `produced accepted written handle called implemented implemented_inline on_other_side display
  use assignment override chaining augmentation default_use fallback_use literal_use Signature.canonical`.split(/\s+/),
);

const found = new Map<string, Resolver | undefined>();

export function vertexTypeOf(vertex: Vertex): string {
  if ("typeName" in vertex) return vertex.typeName;
  return vertex.kind === "PackageDiff" ? vertex.kind : typeNameOf(vertex);
}

/** That of the type that adds the field, which may lie above `typeName`. */
export function resolverOf(typeName: string, field: string): Resolver | undefined {
  if (field === "__typename") return vertexTypeOf;
  return remember(found, `${typeName}.${field}`, () => {
    const adds = ([owner, fields]: [string, object]): boolean =>
      Object.hasOwn(fields, field) && isSubtype(apiSchema(), typeName, owner);
    return (Object.entries(RESOLVERS).find(adds)?.[1] as Record<string, Resolver> | undefined)?.[field];
  });
}

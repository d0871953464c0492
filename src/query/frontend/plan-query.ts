import { QueryError } from "../errors.js";
import type { Selection } from "../parse/selection.js";
import type { PreparedQuery } from "../plan/plan.js";
import type { Schema } from "../schema/schema.js";
import { checkSize } from "./check-size.js";
import type { Draft, Scope } from "./draft.js";
import { lookUpField } from "./look-up.js";
import { planEdge } from "./plan-edge.js";
import { checkTagsAreUsed } from "./tags.js";

/** Validates a parsed query against the schema. Throws `QueryError`. */
export function planQuery(schema: Schema, selection: Selection): PreparedQuery {
  checkSize(selection);
  const field = lookUpField(schema, schema.root, selection);
  const [directive] = selection.directives;
  if (directive) throw new QueryError(`@${directive.kind} cannot be on the starting edge`, directive.position);

  const draft: Draft = {
    schema,
    outputs: [],
    variables: new Map(),
    tags: new Map(),
    pendingFilters: [],
    vertexCount: 0,
  };
  const scope: Scope = { prefix: "", folds: [], rowType: (type) => type };
  // An alias on the starting edge is no prefix.
  const start = planEdge(draft, scope, schema.root, field, { ...selection, alias: null });
  for (const finish of draft.pendingFilters) finish();
  checkTagsAreUsed(draft);
  return { start, outputs: draft.outputs, variables: [...draft.variables.values()] };
}

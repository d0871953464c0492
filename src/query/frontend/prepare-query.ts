import { parseQuery } from "../parse/parse-query.js";
import type { PreparedQuery } from "../plan/plan.js";
import type { Schema } from "../schema/schema.js";
import { planQuery } from "./plan-query.js";

/** Parses a query and validates it against the schema. Throws `QueryError`. */
export function prepareQuery(schema: Schema, text: string): PreparedQuery {
  return planQuery(schema, parseQuery(text));
}

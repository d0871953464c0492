import { createAdapter } from "../../src/api/schema/adapter.js";
import { apiSchema } from "../../src/api/schema/schema.js";
import { executeQuery } from "../../src/query/index.js";

/** The rows of a query that starts inside `PackageDiff`, each as its values with spaces between. */
export function queryRows(diff, body, args = {}) {
  const show = (value) => (typeof value === "string" ? value : JSON.stringify(value));
  const rows = executeQuery(apiSchema(), createAdapter(diff), `{ PackageDiff { ${body} } }`, args);
  return Array.from(rows, (row) => Object.values(row).map(show).join(" "));
}

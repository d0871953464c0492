import { apiSchema } from "../api/schema/schema.js";
import { planQuery } from "../query/frontend/plan-query.js";
import type { Dialect } from "../query/parse/dialect.js";
import { parseQuery } from "../query/parse/parse-query.js";
import type { Selection } from "../query/parse/selection.js";
import { findField, type Position, type PreparedQuery, QueryError } from "../query/runtime.js";
import { FINDING_OUTPUTS, SPAN_FIELDS } from "./finding-outputs.js";
import { type MarkedVertex, markedVertex, type QueryVertex } from "./marked-vertex.js";

const DIALECT: Dialect = { literals: true, start: "PackageDiff", marks: ["finding", "underline"] };

interface ApiQuery {
  plan: PreparedQuery;
  /** The vertex that has `@finding`. */
  finding?: QueryVertex;
}

/**
 * Plans a query over the API's schema. `@finding` stands for the outputs that make a row into a finding, and for
 * each of the `wanted` names that is a property of its vertex. Throws `QueryError`.
 */
export function planApiQuery(text: string, wanted: readonly string[] = []): ApiQuery {
  const query = parseQuery(text, DIALECT);
  const written = planQuery(apiSchema(), query);
  const [finding, underline] = [markedVertex(query, "finding"), markedVertex(query, "underline")];
  if (!finding) {
    if (!underline) return { plan: written };
    throw new QueryError("@underline needs a @finding", underline.mark.position, "mark what the finding is about");
  }

  const { position } = finding.mark;
  const outputOf = (name: string) => written.outputs.find((output) => output.name === name);
  const added: [Selection, Selection][] = [];
  for (const name of new Set(["specifier", "path", ...wanted])) {
    const isOfFinding = FINDING_OUTPUTS.some((output) => output.name === name);
    // What is no place, such as a declaration, goes by the name of the place that leads to it.
    const holder = (isOfFinding ? finding.chain : [finding]).find(
      ({ type }) => findField(type, name)?.kind === "property",
    );
    const own = outputOf(name);
    if (!own && holder) added.push([holder.selection, outputting(name, name, position)]);
    if (own && isOfFinding && holder && ![finding.id, holder.id].includes(own.source.vertex)) throw taken(own);
  }
  const spelledOut = SPAN_FIELDS.map((field) => outputOf(`span_${field}`)).find((output) => output);
  if (spelledOut) throw taken(spelledOut);
  added.push(...spanOutputs(underline ?? finding));

  const expanded = (selection: Selection): Selection => ({
    ...selection,
    children: [...selection.children.map(expanded), ...added.flatMap(([to, child]) => (to === selection ? child : []))],
  });
  return { plan: planQuery(apiSchema(), expanded(query)), finding };
}

function taken({ name, position }: { name: string; position: Position }): QueryError {
  const help = name.startsWith("span_")
    ? "remove it: @underline picks another span"
    : `rename it: other_${name}: ${name}`;
  return new QueryError(`the output "${name}" comes from @finding`, position, help);
}

/** Each with the selection that it goes into. */
function spanOutputs({ selection, type, mark: { name, position } }: MarkedVertex): [Selection, Selection][] {
  const children = SPAN_FIELDS.map((field) => outputting(field, `span_${field}`, position));
  if (type.name === "Span") return children.map((child) => [selection, child]);
  const span = findField(type, "span");
  if (!span) {
    throw new QueryError(`@${name} cannot be on ${type.name}, which has no span`, position, "move it to a place");
  }
  const directives = span.type.nullable ? [{ kind: "optional" as const, position }] : [];
  return [[selection, { ...bare("span", position), directives, children }]];
}

function outputting(property: string, name: string, position: Position): Selection {
  return { ...bare(property, position), directives: [{ kind: "output", name, position }] };
}

function bare(name: string, position: Position): Selection {
  return { name, alias: null, position, parameters: [], directives: [], marks: [], coercion: null, children: [] };
}

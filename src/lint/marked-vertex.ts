import { apiSchema } from "../api/schema/schema.js";
import type { Name, Selection } from "../query/parse/selection.js";
import { baseName, findField, findType, QueryError, type VertexType } from "../query/runtime.js";

/** An edge of a query, with the vertex that it leads to. */
export interface QueryVertex {
  selection: Selection;
  type: VertexType;
  /** As in the query's plan. */
  id: number;
  /** The vertex itself, then those that enclose it. */
  chain: QueryVertex[];
}

export interface MarkedVertex extends QueryVertex {
  mark: Name;
}

/** The one vertex of a valid query that has this mark. Every row must have it. */
export function markedVertex(query: Selection, name: string): MarkedVertex | undefined {
  const found: MarkedVertex[] = [];
  let count = 0;
  const visit = (selection: Selection, from: VertexType, around: QueryVertex[]): void => {
    const marks = selection.marks.filter((mark) => mark.name === name);
    const field = findField(from, selection.name);
    const type = field?.kind === "edge" && findType(apiSchema(), selection.coercion?.name ?? baseName(field.type));
    if (!type) {
      if (!marks[0]) return;
      const cause = `@${name} is for edges, but "${selection.name}" is a property`;
      throw new QueryError(cause, marks[0].position, "move it to the edge that holds the property");
    }
    const vertex: QueryVertex = { selection, type, id: count++, chain: [] };
    vertex.chain.push(vertex, ...around);
    found.push(...marks.map((mark) => ({ ...vertex, mark })));
    for (const child of selection.children) visit(child, type, vertex.chain);
  };
  visit(query, apiSchema().root, []);

  const [first, second] = found;
  if (second) throw new QueryError(`the query has @${name} twice`, second.mark.position, "keep one of the two");
  const directives = first?.chain.flatMap(({ selection }) => selection.directives);
  const loose = directives?.find(({ kind }) => kind === "fold" || kind === "optional");
  if (first && loose) {
    const help = "each row needs exactly one: move it to an edge outside";
    throw new QueryError(`@${name} cannot be under @${loose.kind}`, first.mark.position, help);
  }
  return first;
}

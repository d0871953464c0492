import { baseName, fieldOrigins, type Schema, type VertexType } from "../../query/runtime.js";
import { spellField, subtypeNames } from "./describe-schema.js";
import { code, page, table } from "./markdown.js";

const link = (name: string): string => `[${name}](#${name.toLowerCase()})`;

export function schemaPage(schema: Schema): string {
  const types = [schema.root, ...schema.types];
  return page("The query schema", [
    "What a lint can ask about a package. `semver-witness query --schema TYPE` prints one type with its inherited fields.",
    types.map(({ name }) => link(name)).join(", "),
    ...types.flatMap((type) => section(schema, type)),
  ]);
}

function section(schema: Schema, type: VertexType): (string | null | false)[] {
  const below = subtypeNames(schema, type);
  const own = type.fields.filter(({ name }) => fieldOrigins(schema, type, name).includes(type));
  const rows = own.map((field) => [
    code(spellField(field)),
    field.kind === "edge" ? link(baseName(field.type)) : "",
    field.description ?? "",
  ]);
  return [
    `## ${type.name}`,
    type.description,
    type.implements.length > 0 && `Also has the fields of ${type.implements.map(link).join(", ")}.`,
    below.length > 0 && `Narrow it with \`... on\` to ${below.map(link).join(", ")}.`,
    rows.length > 0 && table(["Field", "Leads to", "Meaning"], rows),
  ];
}

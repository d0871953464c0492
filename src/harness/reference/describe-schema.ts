import { suggestOrList } from "../../query/errors.js";
import { type Field, findType, printType, type Schema, subtypesOf, type VertexType } from "../../query/runtime.js";
import { UserError } from "../../user-error.js";

/** The whole schema, or one type of it, in the schema's own syntax. Each type lists its inherited fields too. */
export function describeSchema(schema: Schema, typeName?: string): string {
  const types = [schema.root, ...schema.types];
  if (typeName === undefined) return types.map((type) => describeType(schema, type)).join("\n\n");
  const type = typeName === schema.root.name ? schema.root : findType(schema, typeName);
  if (type) return describeType(schema, type);
  const help = suggestOrList(typeName, types.map(({ name }) => name).sort());
  throw new UserError(`the schema has no type "${typeName}"`, { help });
}

export function spellField({ name, parameters, type }: Field): string {
  const spelled = parameters.map(
    ({ name, type, defaultValue }) =>
      `${name}: ${printType(type)}${defaultValue === undefined ? "" : ` = ${JSON.stringify(defaultValue)}`}`,
  );
  return `${name}${spelled.length > 0 ? `(${spelled.join(", ")})` : ""}: ${printType(type)}`;
}

export function subtypeNames(schema: Schema, type: VertexType): string[] {
  return subtypesOf(schema, type.name)
    .map(({ name }) => name)
    .filter((name) => name !== type.name);
}

function describeType(schema: Schema, type: VertexType): string {
  const comment = (text: string | null, margin: string): string[] =>
    text ? text.split("\n").map((line) => `${margin}# ${line}`.trimEnd()) : [];
  const below = subtypeNames(schema, type);
  return [
    ...comment(type.description, ""),
    ...comment(below.length > 0 ? `Narrow it with "... on": ${below.join(", ")}` : null, ""),
    `${type.kind} ${type.name}${type.implements.length > 0 ? ` implements ${type.implements.join(" & ")}` : ""} {`,
    ...type.fields.flatMap((field) => [...comment(field.description, "  "), `  ${spellField(field)}`]),
    "}",
  ].join("\n");
}

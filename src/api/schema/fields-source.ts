import { isSubtype, type Schema, type ValueType } from "../../query/runtime.js";

const SCALARS: Readonly<Record<string, string>> = {
  String: "string",
  Int: "number",
  Float: "number",
  Boolean: "boolean",
};

/** The text of `fields.ts`: for each type of the schema, the fields that it adds, as TypeScript types. */
export function fieldsSource(schema: Schema): string {
  const spell = (type: ValueType): string => {
    const text =
      type.kind === "list" ? `readonly ${spell(type.of)}[]` : (SCALARS[type.name] ?? `Vertices["${type.name}"]`);
    return type.nullable ? `${text} | null` : text;
  };
  const blocks = schema.types.flatMap(({ name, fields }) => {
    const above = schema.types.filter((other) => other.name !== name && isSubtype(schema, name, other.name));
    const added = fields.filter(
      (field) => !above.some((other) => other.fields.some((each) => each.name === field.name)),
    );
    return added.length === 0
      ? []
      : [`  ${name}: {`, ...added.map((field) => `    ${field.name}: ${spell(field.type)};`), "  };"];
  });
  return [
    "// Written from schema.graphql by `pnpm generate`.",
    'import type { Vertices } from "./vertices.js";',
    "",
    "export interface Fields {",
    ...blocks,
    "}",
    "",
  ].join("\n");
}

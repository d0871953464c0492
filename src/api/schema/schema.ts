import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Schema } from "../../query/runtime.js";
import { parseSchema } from "../../query/schema/parse-schema.js";
import { toolRoot } from "../../tool-root.js";

const DEFINITION = /^(interface|type) (\w+)(?: implements ([\w &]+))? \{(|\n[\s\S]*?\n)\}$/gm;
const FIELD = /(?:^ {2}(?:"""[\s\S]*?"""|".*")\n)?^ {2}(\w+)[(:].*\n/gm;

let schema: Schema | undefined;

export function apiSchema(): Schema {
  schema ??= storedSchema() ?? parseSchema(withInheritedFields(schemaText()));
  return schema;
}

/** For the build. Parsing the schema takes longer than running most lints. */
export function storeSchema(): void {
  writeFileSync(storeFile(), JSON.stringify({ text: schemaText(), schema: apiSchema() }));
}

const schemaText = (): string => readFileSync(join(toolRoot(), "src/api/schema/schema.graphql"), "utf8");
const storeFile = (): string => join(toolRoot(), "dist", "schema.json");

function storedSchema(): Schema | undefined {
  try {
    const stored = JSON.parse(readFileSync(storeFile(), "utf8"));
    return stored.text === schemaText() ? stored.schema : undefined;
  } catch {
    return undefined;
  }
}

/** The language wants each type to repeat the fields and interfaces above it. The file says everything once. */
function withInheritedFields(text: string): string {
  const sdl = text.replaceAll("\r\n", "\n");
  const definitions = new Map(
    Array.from(sdl.matchAll(DEFINITION), ([, , name, parents, body]) => [
      name,
      { parents: parents?.split(" & ") ?? [], body: body ?? "" },
    ]),
  );
  const above = (name: string): string[] =>
    (definitions.get(name)?.parents ?? []).flatMap((parent) => [...above(parent), parent]);
  return sdl.replace(DEFINITION, (_, keyword: string, name: string) => {
    const ancestors = [...new Set(above(name))];
    const fields = new Map<string | undefined, string>();
    for (const each of [...ancestors, name]) {
      for (const [declaration, field] of definitions.get(each)?.body.matchAll(FIELD) ?? []) {
        // A field that is narrowed keeps its description.
        const description = /^ {2}"/.test(declaration) ? "" : (fields.get(field) ?? "").replace(/.*\n$/, "");
        fields.set(field, description + declaration);
      }
    }
    return `${keyword} ${name}${ancestors.length > 0 ? ` implements ${ancestors.join(" & ")}` : ""} {\n${[...fields.values()].join("")}}`;
  });
}

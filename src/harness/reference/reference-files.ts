import { z } from "zod";
import { fieldsSource } from "../../api/schema/fields-source.js";
import { apiSchema } from "../../api/schema/schema.js";
import { lintFile } from "../../lint/lint-file-schema.js";
import { TEMPLATE_HELPERS } from "../../lint/template-helpers.js";
import type { Files } from "../pack/files.js";
import type { Pack } from "../pack/pack.js";
import { listLints, loadPackLints } from "../pack/pack-lints.js";
import { lintIndex, lintPage } from "./lint-pages.js";
import { code, page, table } from "./markdown.js";
import { schemaPage } from "./schema-page.js";

/** Every generated file, by its path in the checkout. A lint that does not load yet has no page. */
export async function referenceFiles(pack: Pack): Promise<Files> {
  const { loaded } = await loadPackLints(
    pack,
    listLints(pack).map(({ id }) => id),
  );
  const lints = loaded.map(({ lint }) => lint);
  return {
    // Editors' YAML support reads draft 7.
    "schemas/lint.schema.json": `${JSON.stringify(z.toJSONSchema(lintFile, { target: "draft-7" }), null, 2)}\n`,
    "src/api/schema/fields.ts": fieldsSource(apiSchema()),
    "docs/schema.md": schemaPage(apiSchema()),
    "docs/template-helpers.md": helpersPage(),
    "docs/lints.md": lintIndex(lints),
    ...Object.fromEntries(lints.map((lint) => [`docs/lints/${lint.id}.md`, lintPage(pack, lint)])),
  };
}

function helpersPage(): string {
  const rows = Object.entries(TEMPLATE_HELPERS).map(([name, { description, example, result }]) => [
    code(name),
    description,
    code(example),
    code(result),
  ]);
  return page("Template helpers", [
    "A lint's templates are Handlebars, without HTML escaping. Beside `#if`, `#unless`, `#each` and `#with`, they have these helpers.",
    table(["Helper", "What it does", "Example", "Result"], rows),
  ]);
}

import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { storeSchema } from "../api/schema/schema.js";
import { toolRoot } from "../tool-root.js";
import { UserError } from "../user-error.js";
import { findLintFiles, readLintSource } from "./lint-sources.js";
import { parseLint } from "./parse-lint.js";
import { type StoredLints, storedLintsFile } from "./stored-lints.js";
import { storedTemplatesFile } from "./stored-templates.js";
import { precompileTemplate } from "./templates.js";

/** The build's last step. A lint with a mistake is left out, and so reports it when it is loaded. */
export function storeLints(): void {
  storeSchema();
  const folder = join(toolRoot(), "lints");
  const stored: StoredLints = {};
  for (const name of existsSync(folder) ? findLintFiles(folder) : []) {
    try {
      const source = readLintSource(name);
      const { file: _, ...lint } = parseLint(source);
      stored[lint.id] = { text: source.text, lint };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
    }
  }
  writeFileSync(storedLintsFile(), JSON.stringify(stored));
  const templates = Object.values(stored).flatMap(({ lint: { errorTemplate, witness } }) =>
    "template" in witness ? [errorTemplate, witness.hintTemplate, witness.template] : errorTemplate,
  );
  const compiled = Array.from(new Set(templates), (template) => [template, precompileTemplate(template)]);
  writeFileSync(storedTemplatesFile(), JSON.stringify(compiled));
}

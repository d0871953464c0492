import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInThisContext } from "node:vm";
import type Handlebars from "handlebars";
import runtime from "handlebars/runtime.js";
import { toolRoot } from "../tool-root.js";

export function storedTemplatesFile(): string {
  return join(toolRoot(), "dist", "templates.json");
}

let stored: Map<string, string> | undefined;

/** A built-in lint's template as the build compiled it, by its text. */
export function storedTemplate(template: string): HandlebarsTemplateDelegate | undefined {
  stored ??= readStoredTemplates();
  const source = stored.get(template);
  return source === undefined ? undefined : (runtime as typeof Handlebars).template(runInThisContext(`(${source})`));
}

function readStoredTemplates(): Map<string, string> {
  try {
    return new Map(JSON.parse(readFileSync(storedTemplatesFile(), "utf8")));
  } catch {
    // Without it every template is compiled, which is only slower.
    return new Map();
  }
}

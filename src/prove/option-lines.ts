import type { JsonOptions } from "../compiler/consumer-project.js";

/** A line of a template that sets a compiler option, such as `// @module: node16`. */
const OPTION_LINE = /^\/\/ @(\w+): *(.+)\n/gm;
const LISTS = ["lib", "types"];

/** Takes the lines of options out of a witness. */
export function splitOptions(template: string): { code: string; given: JsonOptions } {
  const lines = Array.from(template.matchAll(OPTION_LINE), ([, name = "", text = ""]) => [
    name,
    optionValue(name, text.trim()),
  ]);
  return { code: template.replace(OPTION_LINE, ""), given: Object.fromEntries(lines) };
}

function optionValue(name: string, text: string): unknown {
  if (LISTS.includes(name)) return text.match(/[^\s,[\]]+/g) ?? [];
  return text === "true" || text === "false" ? text === "true" : text;
}

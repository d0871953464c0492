import { isIdentifier, quote } from "../program/syntax.js";
import { SpellingPrinter } from "../types/spelling.js";
import type { Item } from "./item.js";

/** Statements that add a member to an interface, and rely on it. */
export function augmentationOf(item: Item): string | null {
  if (!item.isInterface || item.scope !== "module" || item.path.includes("default") || item.path.includes("["))
    return null;
  return item.later("augmentation", () => augmentationCode(item));
}

function augmentationCode(item: Item): string {
  const names = item.path.split(".");
  const head = new SpellingPrinter(item.spellingContext, { fidelity: "exact", minimal: true }).generic(
    item.typeParameter.map(({ type }) => type),
    (declaration) => `interface ${names.pop()}${declaration} {\naddedByUser?: string;\n}`,
  );
  const nested = names.reduceRight((inner, name) => `namespace ${name} {\n${inner}\n}`, head);
  const check = `type ${item.localName("Added")} = ${item.typeReference}["addedByUser"];`;
  return `declare module ${quote(item.specifier)} {\n${nested}\n}\n${check}`;
}

/** Statements that compile only while an item exists. */
export function useOf(item: Item): string {
  const { typeReference, contributions } = item;
  const isAdded = item.scope !== "module";
  const label = (): string => item.localName("Used");
  // Others may declare it too, so only what the package adds is sure to go missing.
  if (contributions.length > 0) return `type ${label()} = ${typeReference}[${contributions.map(quote).join(" | ")}];`;
  if (isAdded && item.nested.length > 0) return item.nested.map(({ use }) => use).join("\n");
  // A constant may have taken the place of its namespace, with a property of this name.
  const holder = "isNamespace" in item.parent ? item.parent.counterpart : null;
  if (holder?.isValue && !holder.isNamespace && item.typeName !== "Namespace" && item.value?.reading)
    return item.value.reading;
  const [member] = item.typeName === "Enum" && item.const ? item.enumMember : [];
  if (item.isValue && (!item.const || item.typeName !== "Enum" || member))
    return `void ${member?.reference ?? item.reference};`;
  if (typeReference && isIdentifier(item.name)) return `type ${label()} = ${typeReference};`;
  if ("isNamespace" in item.parent || isAdded || item.isExportAssignment)
    return `import ${label()} = ${item.reference};`;
  return `${item.entryPoint.setUp}import type { ${isIdentifier(item.name) ? item.name : quote(item.name)} as ${label()} } from ${quote(item.specifier)};`;
}

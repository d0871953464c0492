import { createRequire } from "node:module";
import type * as Jsonc from "jsonc-parser";
import { lazy } from "../../remember.js";
import type { Span } from "../program/span.js";
import { accessor } from "../program/syntax.js";
import { manifestText } from "./manifest.js";
import { numbered } from "./numbered.js";
import { ancestorsOf, type ManifestField, newPlace, type Package } from "./place.js";

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

/** The keys or elements directly in it. */
export const fieldsIn: (holder: Package | ManifestField) => ManifestField[] = lazy(
  (holder: Package | ManifestField) => {
    const [keys, whole] =
      holder.kind === "Package" ? [[], holder.version.loaded.pkg.manifest] : [holder.keys, holder.value];
    const entries: [string | number, unknown][] = Array.isArray(whole)
      ? [...whole.entries()]
      : Object.entries(isNested(whole) ? whole : {});
    const distinct = numbered();
    return entries.map(([key, value]) => {
      const element = (): string => distinct(isNested(value) ? "element" : JSON.stringify(value));
      const step = `field ${typeof key === "string" ? key : element()}`;
      return newPlace("ManifestField", holder, { keys: [...keys, key], value, step, listedBy: fieldsIn });
    });
  },
);

/** The shallowest first. */
export const allFieldsOf = lazy((pkg: Package): ManifestField[] => {
  const fields = [...fieldsIn(pkg)];
  for (const field of fields) for (const inner of fieldsIn(field)) fields.push(inner);
  return fields;
});

export function fieldPathOf({ keys }: ManifestField): string {
  return keys
    .map((key) => (typeof key === "number" ? `[${key}]` : accessor(key)))
    .join("")
    .replace(/^\./, "");
}

export function fieldKindOf({ value }: ManifestField): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

/** The parser is loaded here, since most checks never get this far. */
const treeOf = lazy((pkg: Package) =>
  (createRequire(import.meta.url)("jsonc-parser") as typeof Jsonc).parseTree(manifestText(pkg)),
);

/** Its key and value. What only `publishConfig` has put there lies at the nearest key that the text has. */
export function fieldSpanOf(field: ManifestField): Span {
  const pkg = ancestorsOf(field).at(-1) as Package;
  let value = treeOf(pkg);
  let found: Pick<Jsonc.Node, "offset" | "length"> = { offset: 0, length: 1 };
  for (const key of field.keys) {
    // Of two equal keys, JSON keeps the last.
    const next =
      typeof key === "number"
        ? value?.children?.[key]
        : value?.children?.findLast((each) => each.children?.[0]?.value === key);
    if (!next) break;
    [found, value] = [next, next.type === "property" ? next.children?.[1] : next];
  }
  const positionAt = (offset: number): [number, number] => {
    const lines = manifestText(pkg).slice(0, offset).split("\n");
    return [lines.length, (lines.at(-1) ?? "").length + 1];
  };
  const [[beginLine, beginColumn], [endLine, endColumn]] = [
    positionAt(found.offset),
    positionAt(found.offset + found.length),
  ];
  return {
    typeName: "Span",
    side: pkg.version.side,
    filename: "package.json",
    beginLine,
    beginColumn,
    endLine,
    endColumn,
  };
}

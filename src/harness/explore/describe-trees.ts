import type { Value } from "../../query/runtime.js";
import { printable } from "../../report/printable.js";
import type { PlaceTree, Seen } from "./place-tree.js";

export interface Layout {
  /** Without it, what is false, null or empty is left out, and so is an entry point that the parent has too. */
  all: boolean;
  /** Only the headings. */
  brief: boolean;
  columns: number;
}

const SHUT = { depth: "… more below; raise --depth, or name a longer path", repeat: "… as above" };
const OF_ENTRY = new Set(["specifier", "condition"]);

/** A heading for each place, then its fields. A field that differs has both values. */
export function describeTrees(trees: readonly PlaceTree[], layout: Layout, margin = ""): string[] {
  return trees.flatMap((tree) => {
    const inner = `${margin}  `;
    const isInner = margin !== "";
    const fields = layout.brief && isInner ? [] : fieldsOf(tree, layout, isInner);
    return [
      printable(margin + headingOf(tree)),
      ...wrap(fields.map(printable), `${inner}  `, layout.columns),
      ...(tree.shut && !layout.brief ? [inner + SHUT[tree.shut]] : []),
      ...describeTrees(tree.inside, layout, inner),
    ];
  });
}

function headingOf({ edge, baseline, current, compared }: PlaceTree): string {
  const both = (key: "type" | "path"): string =>
    [...new Set([baseline, current].flatMap((each) => each?.[key] ?? []))].join(" -> ");
  const notes = [!current && "only in baseline", !baseline && "only in current", compared && "compared"].filter(
    Boolean,
  );
  const { at } = (current ?? baseline) as Seen;
  return `${edge}: ${both("type")} ${both("path")}  ${at}${notes.length > 0 ? `  (${notes.join(", ")})` : ""}`;
}

function fieldsOf({ baseline, current }: PlaceTree, { all }: Layout, isInner: boolean): string[] {
  const sides = [baseline, current].filter((each) => each !== null);
  const isBlank = (value: Value): boolean => ["null", "false", '""', "[]"].includes(JSON.stringify(value));
  return [...new Set(sides.flatMap(({ fields }) => Object.keys(fields)))].flatMap((name) => {
    const values = sides.map(({ fields }) => fields[name] ?? null);
    if (!all && (values.every(isBlank) || (isInner && OF_ENTRY.has(name)))) return [];
    return `${name}=${[...new Set(values.map((value) => JSON.stringify(value)))].join(" -> ")}`;
  });
}

function wrap(words: readonly string[], margin: string, columns: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)}  ${word}`;
    if (lines.length > 0 && longer.length <= columns) lines[lines.length - 1] = longer;
    else lines.push(margin + word);
  }
  return lines;
}

import { didYouMean } from "../../query/errors.js";
import { UserError } from "../../user-error.js";
import { type Pair, SIDES, type Side } from "../pairs/pair.js";

/** What a comment in a pair says of one lint. */
export interface Intent {
  lint: string;
  mustFire: boolean;
  side: Side;
  file: string;
  /** Of the comment. */
  line: number;
  /** Of the declaration below it. */
  firstLine: number;
  lastLine: number;
}

/** `// must-fire: a, b -- why`. Its groups are all up to the ids, the `not-`, and the ids. */
export const INTENT: RegExp = /(\/\/\s*must[-_]?(not[-_]?)?fire\b:?)(.*?)(?=\s--|$)/i;

const COMMENT_LINE = /^\s*(\/\/|\/\*(?!.*\*\/\s*\S)|\*|$)/;

export function holdsIntents(file: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(file) && !file.split("/").includes("node_modules");
}

/** Throws `UserError` for a comment that could never fail: one that names no lint of `ids`, or stands above nothing. */
export function readIntents(pair: Pair, ids: readonly string[]): Intent[] {
  return SIDES.flatMap((side) =>
    Object.entries(pair[side]).flatMap(([file, text]) => {
      const lines = holdsIntents(file) ? text.split("\n") : [];
      return lines.flatMap((comment, index): Intent[] => {
        const match = INTENT.exec(comment);
        if (!match) return [];
        const place = { file: `test-crates/${pair.name}/${side}/${file}`, line: index + 1 };
        const refuse = (cause: string, help: string): UserError => new UserError(cause, { place, help });
        const extent = comment.slice(0, match.index).trim() === "" ? declarationFrom(lines, index + 1) : undefined;
        if (!extent) {
          throw refuse("the comment stands above no declaration", "give it a line of its own, above what it is about");
        }
        return (match[3] ?? "").split(",").map((name) => {
          const lint = name.trim();
          if (ids.includes(lint)) return { lint, mustFire: !match[2], side, file, line: index + 1, ...extent };
          const help = didYouMean(lint, ids) ?? "name lints of this pack, as in `// must-fire: ID, ID -- the reason`";
          throw refuse(lint === "" ? "the comment names no lint" : `there is no lint "${lint}" in lints/`, help);
        });
      });
    }),
  );
}

/** The first line of code from the index `start` on, with the lines indented under it and those that close it. */
function declarationFrom(lines: readonly string[], start: number): Pick<Intent, "firstLine" | "lastLine"> | undefined {
  const first = lines.findIndex((line, index) => index >= start && !COMMENT_LINE.test(line));
  const head = lines[first];
  if (head === undefined || /^\s*[)\]}]/.test(head)) return undefined;
  const margin = head.search(/\S/);
  let last = first;
  for (let index = first + 1; index < lines.length; index++) {
    const line = lines[index] ?? "";
    const indent = line.search(/\S/);
    if (indent < 0) continue;
    if (indent < margin || (indent === margin && !/^\s*[)\]}>{|&]/.test(line))) break;
    last = index;
  }
  return { firstLine: first + 1, lastLine: last + 1 };
}

import type { Files } from "../pack/files.js";
import { holdsIntents, INTENT } from "./intent.js";

/** The files of a side, with another id in the comments that name the lint `from`. */
export function renameInIntents(files: Files, from: string, to: string): Files {
  const renamed = (line: string): string =>
    line.replace(
      INTENT,
      (_, head: string, _not, ids: string) => head + ids.replace(/\w+/g, (id) => (id === from ? to : id)),
    );
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      holdsIntents(name) ? text.split("\n").map(renamed).join("\n") : text,
    ]),
  );
}

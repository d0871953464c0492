import type { Files } from "./files.js";
import type { Problem } from "./problem.js";

export const PLACEHOLDER = "TODO(new-lint):";

/** What the scaffold left to fill in. Each placeholder says what belongs in its place. */
export function findPlaceholders(files: Files, folder: string = ""): Problem[] {
  return Object.entries(files).flatMap(([name, text]) =>
    text.split("\n").flatMap((line, index) => {
      const task = line.split(PLACEHOLDER)[1]?.replace(/"$/, "").trim();
      return task !== undefined
        ? [{ message: `${folder}${name}:${index + 1}: a placeholder is left`, help: task }]
        : [];
    }),
  );
}

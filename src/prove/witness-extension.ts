import type { Condition, JsonOptions } from "../compiler/consumer-project.js";

/** The extension tells the compiler under which condition a file imports, and whether it holds JSX. */
export function witnessExtension(condition: Condition | null, options: JsonOptions = {}): "mts" | "cts" | "tsx" {
  return "jsx" in options ? "tsx" : condition === "require" ? "cts" : "mts";
}

import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../read-text.js";
import { namesIn } from "../pack/files.js";
import type { Pack } from "../pack/pack.js";
import { referenceFiles } from "./reference-files.js";

/** The generated files that differ from what is on disk, with their right text. `null` is for one that must go. */
export async function staleReferences(pack: Pack): Promise<Map<string, string | null>> {
  const wanted = await referenceFiles(pack);
  const stale = new Map<string, string | null>();
  for (const [name, text] of Object.entries(wanted)) {
    const file = join(pack.root, name);
    // Git merges two branches' new rows of the index in either order, and both are right.
    const comparable = (page: string): string => (name === "docs/lints.md" ? page.split("\n").sort().join("\n") : page);
    if (!existsSync(file) || comparable(readText(file)) !== comparable(text)) stale.set(name, text);
  }
  for (const name of namesIn(join(pack.root, "docs", "lints"))) {
    if (!(`docs/lints/${name}` in wanted)) stale.set(`docs/lints/${name}`, null);
  }
  return stale;
}

// `pnpm generate`: rewrites the references in docs/, the JSON Schema of lint files, and the types of the schema's fields.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import "./build.mjs";

const { printError } = await import("../dist/cli/print-error.js");
const { writeAtomically } = await import("../dist/harness/pack/files.js");
const { packAt } = await import("../dist/harness/pack/pack.js");
const { staleReferences } = await import("../dist/harness/reference/stale-references.js");

try {
  const pack = packAt(fileURLToPath(new URL("..", import.meta.url)));
  for (const [name, text] of await staleReferences(pack)) {
    if (text === null) rmSync(join(pack.root, name));
    else writeAtomically({ [join(pack.root, name)]: text });
    console.log(`${text === null ? "removed" : "generated"} ${name}`);
  }
} catch (error) {
  printError(error);
  process.exitCode = 2;
}

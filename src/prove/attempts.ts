import type { PackageDiff } from "../api/diff/package-diff.js";
import type { JsonOptions } from "../compiler/consumer-project.js";
import type { Candidate } from "../lint/run-lint.js";
import { keep } from "../remember.js";
import { assemble, controlOf } from "./assemble.js";
import type { Source } from "./compile.js";
import { type Variations, variationsOf } from "./variations.js";

/** One variation of a witness, ready to compile. */
export interface Attempt extends Source {
  readonly control: Source | undefined;
}

/** In characters. A witness that copies much of a package's internals is tried in fewer variations. */
const MAX_VARIED_SIZE = 45_000;
/** A line of a template that sets a compiler option, such as `// @module: node16`. */
const OPTION_LINE = /^\/\/ @(\w+): *(.+)\n/gm;

export function attemptsOf(
  { snippets, baseline }: PackageDiff,
  { witness, condition }: Candidate,
  which: keyof Variations,
): Attempt[] {
  if (witness === null || "failure" in witness) return [];
  const options = optionsOf(witness.code, baseline.version.loaded.options);
  const template = witness.code.replace(OPTION_LINE, "");
  const control = controlOf(snippets, template);
  const source = (code: string): Source => ({ code, condition: condition ?? "import", options });
  const attempts: Attempt[] = [];
  let size = 0;
  for (const variation of variationsOf(snippets, template)[which]) {
    const attempt = source(assemble(snippets, template, variation));
    attempts.push({
      ...attempt,
      get control(): Source | undefined {
        return keep(
          this,
          "control",
          control === undefined ? undefined : source(assemble(snippets, control, variation)),
        );
      },
    });
    size += attempt.code.length;
    if (size > MAX_VARIED_SIZE) break;
  }
  return attempts;
}

/** A template's own `module` brings the resolution that goes with it. */
function optionsOf(template: string, usual: JsonOptions): JsonOptions {
  const own = Array.from(template.matchAll(OPTION_LINE), ([, name, value = ""]) => {
    const text = value.trim();
    return [name, text === "true" || text === "false" ? text === "true" : text];
  });
  const { moduleResolution: _, ...withoutResolution } = usual;
  return { ...(own.some(([name]) => name === "module") ? withoutResolution : usual), ...Object.fromEntries(own) };
}

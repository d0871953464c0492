import { snippetsOf } from "../api/codegen/markers.js";
import type { PackageDiff } from "../api/diff/package-diff.js";
import type { JsonOptions } from "../compiler/consumer-project.js";
import type { Candidate } from "../lint/candidate.js";
import { keep } from "../remember.js";
import { assemble, controlOf } from "./assemble.js";
import type { Source } from "./compile.js";
import { splitOptions } from "./option-lines.js";
import { briefFormsOf, detourOf, type Variation, type Variations, variationsOf } from "./variations.js";

/** One variation of a witness, ready to compile. */
export interface Attempt extends Source {
  readonly control: Source | undefined;
  briefForms(): Attempt[];
}

/** The forms of a witness, each assembled only when it is called for. */
export interface Attempts {
  plain(): Attempt;
  /** Finding them may ask the compiler a great deal, which a plain witness that proves is spared. */
  variations(suspects: ReadonlySet<string> | undefined): Record<keyof Variations, (() => Attempt)[]>;
  /** The same forms, on a way that gets past the other changes. Nothing where there is no such way. */
  readonly detour: Attempts | undefined;
}

/** Nothing where the candidate has no code. */
export function attemptsOf(diff: PackageDiff, { witness, condition }: Candidate): Attempts | undefined {
  if (witness === null || "failure" in witness) return undefined;
  const snippets = snippetsOf(diff);
  const { code: template, given } = splitOptions(witness.code);
  const options = optionsOf(given, diff.baseline.version.loaded.options);
  const control = controlOf(snippets, template);
  const source = (text: string, variation: Variation): Source => ({
    ...assemble(snippets, text, variation),
    condition: condition ?? "import",
    options,
    origin: witness,
    isVariation: variation.size > 0,
  });
  const attempt = (variation: Variation) => (): Attempt => ({
    ...source(template, variation),
    briefForms: () => briefFormsOf(snippets, template, variation).map((each) => attempt(each)()),
    get control(): Source | undefined {
      return keep(this, "control", control === undefined ? undefined : source(control, variation));
    },
  });
  const from = (base: Variation): Attempts => ({
    plain: attempt(base),
    variations(suspects) {
      const { likely, others } = variationsOf(snippets, template, suspects);
      const onBase = (variation: Variation): (() => Attempt) => attempt(new Map([...base, ...variation]));
      return { likely: likely.map(onBase), others: others.map(onBase) };
    },
    get detour(): Attempts | undefined {
      const way = base.size === 0 ? detourOf(snippets, template) : undefined;
      return keep(this, "detour", way?.size ? from(way) : undefined);
    },
  });
  return from(new Map());
}

/** A template's own `module` brings the resolution that goes with it. */
function optionsOf(given: JsonOptions, usual: JsonOptions): JsonOptions {
  const { moduleResolution: _, ...withoutResolution } = usual;
  return { ...("module" in given ? withoutResolution : "jsx" in given ? forJsx(usual) : usual), ...given };
}

/**
 * Under `nodenext`, the project around a `.tsx` file decides how it imports. For a bundler each statement does, so the
 * witness means the same in any project.
 */
function forJsx(usual: JsonOptions): JsonOptions {
  if (usual.moduleResolution === "bundler") return usual;
  return { ...usual, module: "preserve", moduleResolution: "bundler", customConditions: ["node"] };
}

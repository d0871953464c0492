import { remember } from "../../../remember.js";
import { normalForm, stripComments } from "../../program/code-text.js";
import { type Mention, mentionsIn, withoutSpecifiers } from "./mentions.js";
import { differInSuffixes } from "./name-suffixes.js";

/** Compares and reads the texts of declarations, each once. */
export class Texts {
  /** The JSDoc tags that bear on a verdict. */
  readonly tags: RegExp;
  readonly #forms = new Map<string, string>();
  readonly #mentions = new Map<string, Mention[]>();

  constructor(nonPublicTags: readonly string[]) {
    const names = ["deprecated", "sealed", ...nonPublicTags].map((tag) => tag.replace(/\W/g, "."));
    this.tags = new RegExp(`@(${names.join("|")})\\b`, "g");
  }

  /** Whether they differ at most in spacing, in comments and in the specifiers of inline imports. */
  areAlike(before: string, after: string): boolean {
    return before === after || this.formOf(before) === this.formOf(after);
  }

  /** Whole declarations may also differ in `$1` suffixes. In a member, `T$1` and `T` could be two type parameters. */
  declareAlike(before: string, after: string): boolean {
    return this.areAlike(before, after) || differInSuffixes(this.formOf(before), this.formOf(after));
  }

  formOf(text: string): string {
    return remember(this.#forms, text, () => withoutSpecifiers(normalForm(text, this.tags)));
  }

  mentionsIn(text: string): Mention[] {
    return remember(this.#mentions, text, () => mentionsIn(stripComments(text, null)));
  }
}

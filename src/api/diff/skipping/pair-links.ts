import { NOMINAL } from "../../program/find-copies.js";
import type { SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Entity, Part, Scope, Target } from "./entity.js";
import type { EntityPair, Link } from "./entity-pair.js";
import { haveSameText } from "./file-pairs.js";
import type { Mention } from "./mentions.js";
import { withoutSuffix } from "./name-suffixes.js";
import type { Texts } from "./texts.js";
import type { Versions } from "./versions.js";

/** A piece of one version's declarations. */
export interface Passage {
  readonly text: string;
  readonly node: SyntaxNode;
  readonly scope: Scope;
}

export type PairOf = (before: Entity, after: Entity, isContents: boolean) => EntityPair;

/** Reads the two sides of a pair in step. Each method gives what they lead to, or undefined where they differ. */
export class PairLinks {
  readonly #versions: Versions;
  readonly #texts: Texts;
  readonly #pairOf: PairOf;

  constructor(versions: Versions, texts: Texts, pairOf: PairOf) {
    this.#versions = versions;
    this.#texts = texts;
    this.#pairOf = pairOf;
  }

  ofPair({ before, after, isContents }: EntityPair): Link[] | undefined {
    if (withoutSuffix(before.name) !== withoutSuffix(after.name) || before.isOpaque !== after.isOpaque)
      return undefined;
    if (this.#areSettled(before, after)) return [];
    if (isContents) return this.#ofContents(before, after);
    if (isJson(before.file) || isJson(after.file))
      return before.file && after.file && haveSameText(before.file, after.file) ? [] : undefined;
    const [old, next] = [before, after].map(({ parts }) => parts.filter(({ declaration }) => !declaration.body));
    if (!old || !next || old.length !== next.length) return undefined;
    const links: Link[] = [];
    for (const [index, part] of old.entries()) {
      const found = this.#ofParts(part, next[index] as Part);
      if (!found) return undefined;
      for (const link of found) links.push(link);
    }
    return links;
  }

  ofPassages(before: Passage, after: Passage): Link[] | undefined {
    return this.#texts.areAlike(before.text, after.text) ? this.#ofMentions(before, after) : undefined;
  }

  #ofMentions(before: Passage, after: Passage): Link[] | undefined {
    if (isSourceCode(before.scope.file) || isSourceCode(after.scope.file)) return undefined;
    const [old, next] = [this.#texts.mentionsIn(before.text), this.#texts.mentionsIn(after.text)];
    if (old.length !== next.length) return undefined;
    const links: Link[] = [];
    for (const [index, mention] of old.entries()) {
      const found = this.ofMention(before, mention, after.scope, next[index] as Mention);
      if (!found) return undefined;
      links.push(...found);
    }
    return links;
  }

  ofMention({ node, scope }: Passage, mention: Mention, otherScope: Scope, otherMention: Mention): Link[] | undefined {
    const old = this.#versions.resolver("baseline").resolve(scope, mention);
    const next = this.#versions.resolver("current").resolve(otherScope, otherMention);
    if (old.length !== next.length) return undefined;
    return old.flatMap(({ entity, isPartial = false }, index) => {
      const pairs = this.#pairsOf(entity, (next[index] as Target).entity, mention.isValue && !isPartial);
      return pairs.map((target) => ({ target, site: { mention, node, scope, isPartial } }));
    });
  }

  #ofParts(before: Part, after: Part): Link[] | undefined {
    const [old, next] = [before.scope.file, after.scope.file];
    if (before.declaration.isExported !== after.declaration.isExported) return undefined;
    if (!this.#versions.arePaired(old, next) && NOMINAL.test(this.#texts.formOf(before.declaration.text)))
      return undefined;
    const passageOf = ({ declaration: { text, node }, scope }: Part): Passage => ({ text, node, scope });
    if (!this.#texts.declareAlike(before.declaration.text, after.declaration.text)) return undefined;
    return this.#ofMentions(passageOf(before), passageOf(after));
  }

  #ofContents(before: Entity, after: Entity): Link[] | undefined {
    const [baseline, current] = [this.#versions.resolver("baseline"), this.#versions.resolver("current")];
    if (this.#headsOf(before) !== this.#headsOf(after)) return undefined;
    const links: Link[] = [];
    for (const name of new Set([...baseline.exportedNames(before), ...current.exportedNames(after)])) {
      const [old, next] = [baseline.exportOf(before, name), current.exportOf(after, name)];
      if (old.length !== next.length) return undefined;
      for (const [index, { entity, isTypeOnly }] of old.entries()) {
        const other = next[index] as Target;
        if (!isTypeOnly !== !other.isTypeOnly) return undefined;
        for (const target of this.#pairsOf(entity, other.entity, true)) links.push({ target });
      }
    }
    return links;
  }

  /** The tags on the blocks of a namespace, and whether it has any blocks. */
  #headsOf({ parts }: Entity): string {
    const heads = parts.flatMap(({ declaration: { body, text } }) => (body ? `${text.match(this.#texts.tags)}` : []));
    return [...new Set(heads)].sort().join(" ");
  }

  #pairsOf(before: Entity, after: Entity, withContents: boolean): EntityPair[] {
    const pair = this.#pairOf(before, after, false);
    const hasContents = withContents && before.bodies.length + after.bodies.length > 0;
    return hasContents ? [pair, this.#pairOf(before, after, true)] : [pair];
  }

  /** Whether both are the same declarations of a dependency that has not changed. */
  #areSettled(before: Entity, after: Entity): boolean {
    const isSame = ({ scope, declaration }: Part, index: number): boolean => {
      const other = after.parts[index] as Part;
      return (
        this.#versions.isSettled(scope.file) &&
        this.#versions.partners.get(scope.file) === other.scope.file &&
        declaration.path === other.declaration.path
      );
    };
    return before.parts.length > 0 && before.parts.length === after.parts.length && before.parts.every(isSame);
  }
}

function isJson(file: ProgramFile | undefined): boolean {
  return file?.path.endsWith(".json") === true;
}

/** Such a file infers types from code, where mentions cannot be read off the text. */
function isSourceCode({ path }: ProgramFile): boolean {
  return !/\.d\.([^./]+\.)?[cm]?ts$/.test(path);
}

import { remember } from "../../../remember.js";
import type { SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Source } from "../../program/source.js";
import type { ChangeGraph } from "./change-graph.js";
import { type EntityPair, Reach } from "./entity-pair.js";
import { haveSameText } from "./file-pairs.js";
import type { Texts } from "./texts.js";
import type { Versions } from "./versions.js";

/** Names the changed declarations that others depend on, so that their findings can be put down to one cause. */
export class Roots {
  readonly #versions: Versions;
  readonly #texts: Texts;
  readonly #graph: ChangeGraph;
  readonly #isShared = new Map<string, boolean>();
  #differing: ProgramFile[] | undefined;

  constructor(versions: Versions, texts: Texts, graph: ChangeGraph) {
    this.#versions = versions;
    this.#texts = texts;
    this.#graph = graph;
  }

  /** For a node of the baseline. Internal declarations come first: an exported one is judged under its own name. */
  of(node: SyntaxNode): string[] {
    const versions = this.#versions;
    const file = versions.sources.baseline.loaded.files.at(node.getSourceFile().fileName);
    const part = file && versions.partAround("baseline", file, node);
    if (!file || !part) return [];
    const partner = versions.partners.get(file);
    const otherScope =
      versions.namesakeOf("baseline", file, part)?.scope ??
      (partner && versions.resolver("current").entities.in(partner).scope);
    if (!otherScope) return [];
    const passage = { text: node.getText(), node, scope: part.scope };
    const [internal, exported] = [new Set<string>(), new Set<string>()];
    for (const mention of this.#texts.mentionsIn(passage.text)) {
      if (mention.key === node.name?.text && part.declaration.node.index === node.index) continue;
      const links = this.#graph.links.ofMention(passage, mention, otherScope, mention);
      if (!links) internal.add(mention.names.at(-1) ?? "");
      for (const link of links ?? []) {
        const { target } = link;
        if (this.#graph.reachThrough(link) !== Reach.itself && target.reach !== Reach.itself) continue;
        (this.#graph.standingOf(target) === "public" ? exported : internal).add(this.#nameOf(target.root ?? target));
      }
    }
    return [...(internal.size > 0 ? internal : exported)].sort();
  }

  /** The ways in which `of` may name a declaration. */
  namesOf(source: Source, node: SyntaxNode): string[] {
    const file = source.loaded.files.at(node.getSourceFile().fileName);
    const home = source.side === "baseline" ? file : file && this.#versions.partners.get(file);
    const name = `${node.name?.text}`;
    return home ? [name, `${this.#versions.sources.baseline.originalOf(home).name} ${name}`] : [name];
  }

  /** Changed declarations of one name in several files are several causes. */
  #nameOf({ before: { name, parts } }: EntityPair): string {
    const isShared = remember(this.#isShared, name, () => this.#homesOf(name).length > 1);
    return isShared && parts[0] ? `${parts[0].scope.file.name} ${name}` : name;
  }

  /** The baseline's files in which the text of a declaration of this name changed. */
  #homesOf(name: string): ProgramFile[] {
    const versions = this.#versions;
    const { baseline } = versions.sources;
    this.#differing ??= baseline.loaded.files.own.filter((file) => {
      const partner = versions.partners.get(file);
      return baseline.originalOf(file) === file && !(partner && haveSameText(file, partner));
    });
    const isChangedIn = (file: ProgramFile): boolean =>
      [...versions.resolver("baseline").entities.in(file).byPath.values()].some((part) => {
        if (part.declaration.name !== name) return false;
        const other = versions.namesakeOf("baseline", file, part);
        return !other || !this.#texts.declareAlike(part.declaration.text, other.declaration.text);
      });
    return this.#differing.filter((file) => file.text.includes(name) && isChangedIn(file));
  }
}

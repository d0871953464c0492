import { type NodeHandle, SyntaxKind, type TsSymbol } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import type { SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Source } from "../../program/source.js";
import type { Side } from "../../program/span.js";
import { ChangeGraph } from "./change-graph.js";
import type { Entity, Part } from "./entity.js";
import { Reach } from "./entity-pair.js";
import { haveSameText } from "./file-pairs.js";
import { LIBRARY_USES } from "./generics.js";
import type { Passage } from "./pair-links.js";
import { retaggedExports } from "./retagged-exports.js";
import { Roots } from "./roots.js";
import { Texts } from "./texts.js";
import { Use } from "./use-of.js";
import { OTHER_SIDE, Versions } from "./versions.js";

const COMPUTES_WITH_THIS = /\bthis\s*(?:[[,>)]|extends\b)|\bkeyof\s+this\b/;

/**
 * Tells what is sure not to have changed, from the text of the declarations and without the checker. Two declarations
 * mean the same if they read alike and each name in them stands for declarations that mean the same in turn.
 */
export class Changes {
  readonly #skips: boolean;
  readonly #versions: Versions;
  readonly #texts: Texts;
  readonly #graph: ChangeGraph;
  readonly #roots: Roots;
  readonly #reaches = new Map<TsSymbol, Reach>();
  readonly #retagged = new Map<Side, ReadonlySet<Entity>>();
  readonly #skipped = new Map<SyntaxNode, Map<SyntaxNode, boolean>>();
  readonly #sameTexts = new Map<ProgramFile, Map<ProgramFile, boolean>>();

  constructor(baseline: Source, current: Source, skips: boolean) {
    this.#skips = skips;
    this.#versions = new Versions(baseline, current);
    this.#versions.orderTrees();
    this.#texts = new Texts(baseline.boundary.nonPublicTags);
    this.#graph = new ChangeGraph(this.#versions, this.#texts);
    this.#roots = new Roots(this.#versions, this.#texts, this.#graph);
  }

  /** Whether two files have the same name, the same name but for a bundler's hash, or are copies of such files. */
  arePaired(baselineFile: ProgramFile, currentFile: ProgramFile): boolean {
    return this.#versions.arePaired(baselineFile, currentFile);
  }

  /**
   * Whether a symbol is sure to mean the same as its namesake in the paired file, and skipping is on. For an export,
   * the tags on its re-exports count too.
   */
  isSkipped(source: Source, symbol: TsSymbol, exportedAs?: string): boolean {
    if (!this.#skips || this.#reachOf(source, symbol) === Reach.itself) return false;
    if (exportedAs === undefined) return true;
    const { side } = source;
    const retagged = remember(this.#retagged, side, () => retaggedExports(this.#versions, side, this.#texts.tags));
    return (
      retagged.size === 0 || !symbol.declarations.some((each) => retagged.has(this.#entityAt(source, each) as Entity))
    );
  }

  /** False only if neither a symbol's declarations nor anything that they mention, at any depth, has changed. */
  leadsToChange(source: Source, symbol: TsSymbol): boolean {
    return this.#reachOf(source, symbol) !== Reach.none;
  }

  /** False only if a generic merely holds its arguments, as `Promise` does, and takes none of them apart. */
  computesWithArguments(source: Source, generic: TsSymbol): boolean {
    return generic.declarations.some((handle) => {
      if (!source.loaded.files.at(handle.path)) return LIBRARY_USES.get(generic.name)?.some((use) => use > Use.held);
      const part = this.#partAt(source, handle);
      if (!part || part.declaration.node.index !== handle.index) return true;
      const generics = this.#versions.generics(source.side);
      const parameters = part.declaration.node.typeParameters ?? [];
      return parameters.some((_, position) => generics.useOfArgument(part.entity, position) > Use.held);
    });
  }

  /** Whether two lists of declarations read the same and mention nothing that changed, and skipping is on. */
  areSkipped(before: readonly SyntaxNode[], after: readonly SyntaxNode[]): boolean {
    const isSkipped = (old: SyntaxNode, next: SyntaxNode): boolean =>
      remember(
        remember(this.#skipped, old, () => new Map()),
        next,
        () => this.#meanTheSame(old, next),
      );
    return this.#skips && allPairs(before, after, isSkipped);
  }

  /** Whether they differ at most in spacing, in comments without tags that matter, and in import specifiers. */
  readAlike(before: readonly SyntaxNode[], after: readonly SyntaxNode[]): boolean {
    return allPairs(before, after, (old, next) => this.#texts.areAlike(old.getFullText(), next.getFullText()));
  }

  /** The same for one node of each version. It fetches no syntax tree for the same node of an unchanged file. */
  readAlikeAt(before: NodeHandle, after: NodeHandle): boolean {
    const { baseline, current } = this.#versions.sources;
    if (before.kind !== after.kind) return false;
    if (before.index === after.index) {
      if (before.path === after.path) return true;
      const [old, next] = [baseline.loaded.files.at(before.path), current.loaded.files.at(after.path)];
      const byNext = old && remember(this.#sameTexts, old, () => new Map());
      if (old && next && byNext && remember(byNext, next, () => haveSameText(old, next))) return true;
    }
    const [old, next] = [before.resolve(), after.resolve()] as (SyntaxNode | undefined)[];
    return old !== undefined && next !== undefined && this.readAlike([old], [next]);
  }

  /** The changed declarations that a node of the baseline depends on, by name. */
  rootsOf(node: SyntaxNode): string[] {
    return this.#roots.of(node);
  }

  /** The ways in which `rootsOf` may name a declaration. */
  namesOf(source: Source, node: SyntaxNode): string[] {
    return this.#roots.namesOf(source, node);
  }

  #meanTheSame(before: SyntaxNode, after: SyntaxNode): boolean {
    const [old, next] = [this.#passageAt("baseline", before), this.#passageAt("current", after)];
    if (COMPUTES_WITH_THIS.test(before.getText())) return false;
    if (!old || !next) return !old && !next && this.readAlike([before], [after]);
    const links = this.#graph.links.ofPassages(old, next);
    return links?.every((link) => this.#graph.reachThrough(link) !== Reach.itself) ?? false;
  }

  /** Undefined in the standard library, and in a dependency that has not changed. */
  #passageAt(side: Side, node: SyntaxNode): Passage | undefined {
    const file = this.#versions.sources[side].loaded.files.at(node.getSourceFile().fileName);
    if (!file || this.#versions.isSettled(file)) return undefined;
    return { text: node.getFullText(), node, scope: this.#versions.scopeAround(side, file, node) };
  }

  #reachOf(source: Source, symbol: TsSymbol): Reach {
    return remember(this.#reaches, symbol, () => {
      const reaches = symbol.declarations.map((handle) => this.#reachAt(source, handle));
      return reaches.length === 0 ? Reach.itself : (Math.max(...reaches) as Reach);
    });
  }

  #reachAt(source: Source, handle: NodeHandle): Reach {
    const versions = this.#versions;
    const file = source.loaded.files.at(handle.path);
    const partner = file && versions.partners.get(file);
    if (!file || (partner && versions.isSettled(file))) return Reach.none;
    const part = this.#partAt(source, handle);
    const mine = this.#entityAt(source, handle);
    const theirs = part
      ? versions.namesakeOf(source.side, file, part)?.entity
      : partner && versions.resolver(OTHER_SIDE[source.side]).entities.in(partner).scope.owner;
    if (!mine || !theirs) return Reach.itself;
    return source.side === "baseline" ? this.#graph.reachOf(mine, theirs) : this.#graph.reachOf(theirs, mine);
  }

  #entityAt(source: Source, handle: NodeHandle): Entity | undefined {
    if (handle.kind !== SyntaxKind.SourceFile) return this.#partAt(source, handle)?.entity;
    const file = source.loaded.files.at(handle.path);
    return file && this.#versions.resolver(source.side).entities.in(file).scope.owner;
  }

  /** The declaration of a file or a namespace that a handle points at, or into. */
  #partAt({ side, loaded }: Source, handle: NodeHandle): Part | undefined {
    const file = loaded.files.at(handle.path);
    if (!file || handle.kind === SyntaxKind.SourceFile) return undefined;
    const known = this.#versions.resolver(side).entities.in(file).byIndex.get(handle.index);
    return known ?? this.#versions.partAround(side, file, handle.resolve() as SyntaxNode);
  }
}

function allPairs(
  before: readonly SyntaxNode[],
  after: readonly SyntaxNode[],
  holds: (old: SyntaxNode, next: SyntaxNode) => boolean,
): boolean {
  return (
    before.length > 0 &&
    before.length === after.length &&
    before.every((old, index) => holds(old, after[index] as SyntaxNode))
  );
}

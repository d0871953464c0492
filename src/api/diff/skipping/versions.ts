import { SymbolFlags, SyntaxKind } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import type { SyntaxNode } from "../../program/nodes.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Source } from "../../program/source.js";
import type { Side } from "../../program/span.js";
import type { Entity, Part, Scope } from "./entity.js";
import { haveSameText, pairFiles } from "./file-pairs.js";
import { Generics } from "./generics.js";
import { NameResolver } from "./name-resolver.js";
import { type Block, outlineOf } from "./outline.js";
import { unsettledFiles } from "./unsettled-files.js";

export const OTHER_SIDE: Readonly<Record<Side, Side>> = { baseline: "current", current: "baseline" };

const NOTHING: Block = { kind: "file", declarations: [], imports: new Map(), exports: new Map(), stars: [] };

/** The files and entities of both versions, and which is whose counterpart. Each is read when it is first needed. */
export class Versions {
  readonly sources: Readonly<Record<Side, Source>>;
  readonly partners: ReadonlyMap<ProgramFile, ProgramFile>;
  readonly #outlines = new Map<ProgramFile, Block>();
  readonly #resolvers = new Map<Side, NameResolver>();
  readonly #generics = new Map<Side, Generics>();
  #unsettled: ReadonlySet<ProgramFile> | undefined;

  constructor(baseline: Source, current: Source) {
    this.sources = { baseline, current };
    this.partners = pairFiles(baseline, current);
  }

  /** Nearly every one of the package's files is outlined sooner or later, and so is each that has changed in the current version. */
  orderTrees(): void {
    const { baseline, current } = this.sources;
    for (const file of baseline.loaded.files.own.filter((each) => baseline.originalOf(each) === each)) {
      const partner = this.partners.get(file);
      if (!partner || file.path.endsWith(".json")) continue;
      file.orderTree(baseline.compiler);
      if (!haveSameText(file, partner)) current.originalOf(partner).orderTree(current.compiler);
    }
  }

  resolver(side: Side): NameResolver {
    return remember(this.#resolvers, side, () => {
      const files = this.sources[side].loaded.files.all.filter((file) => !this.isSettled(file));
      return new NameResolver(this.sources[side], files, (file) => this.#outlineOf(file));
    });
  }

  generics(side: Side): Generics {
    return remember(this.#generics, side, () => {
      const unread = this.sources[side].loaded.files.all.filter((file) => this.isSettled(file));
      return new Generics(this.resolver(side), unread);
    });
  }

  /** Whether a file belongs to a dependency that means the same in both versions. */
  isSettled(file: ProgramFile): boolean {
    const { baseline, current } = this.sources;
    this.#unsettled ??= unsettledFiles([...baseline.loaded.files.all, ...current.loaded.files.all], this.partners);
    return !this.#unsettled.has(file);
  }

  arePaired(before: ProgramFile, after: ProgramFile): boolean {
    const leadsTo = (from: ProgramFile, to: ProgramFile, source: Source): boolean => {
      const partner = this.partners.get(from);
      return partner !== undefined && (partner === to || source.originalOf(partner) === source.originalOf(to));
    };
    return leadsTo(before, after, this.sources.current) || leadsTo(after, before, this.sources.baseline);
  }

  /** The declaration of a file or a namespace that a node lies in. */
  partAround(side: Side, file: ProgramFile, inner: SyntaxNode): Part | undefined {
    const { byIndex } = this.resolver(side).entities.in(file);
    let node = inner;
    while (node.kind !== SyntaxKind.SourceFile && !byIndex.has(node.index)) node = node.parent;
    return byIndex.get(node.index);
  }

  /** The scope in which the names in a node are looked up. */
  scopeAround(side: Side, file: ProgramFile, node: SyntaxNode): Scope {
    return this.partAround(side, file, node)?.scope ?? this.resolver(side).entities.in(file).scope;
  }

  /** The declaration of the same path in the file's partner. */
  namesakeOf(side: Side, file: ProgramFile, { declaration }: Part): Part | undefined {
    const partner = this.partners.get(file);
    return partner && this.resolver(OTHER_SIDE[side]).entities.in(partner).byPath.get(declaration.path);
  }

  /** The name under which an entity is judged, if both versions export it or trust the dependency that it is from. */
  publicNameOf(side: Side, { parts, name }: Entity): string | undefined {
    const { names, boundary, loaded } = this.sources[side];
    for (const { declaration, scope } of parts) {
      const { kind, index } = declaration.node;
      const { dependency, path } = scope.file;
      // A dependency's interfaces, classes and values are known by their names. An alias can lose its name.
      if (dependency && kind !== SyntaxKind.TypeAliasDeclaration && boundary.trustedDependencies.has(dependency))
        return `${dependency} ${name}`;
      const symbol = names.symbolDeclaredAt(loaded.program.getCanonicalFileName(path), index);
      if (symbol) return names.nameOf(symbol, symbol.flags & SymbolFlags.Type ? "type" : "value");
    }
    return undefined;
  }

  /** Files of the same text share one outline, so only one of their syntax trees is fetched. */
  #outlineOf(file: ProgramFile): Block {
    if (file.path.endsWith(".json")) return NOTHING;
    return remember(this.#outlines, file, () => {
      const partner = this.partners.get(file);
      const shared = partner && this.#outlines.get(partner);
      return shared && haveSameText(file, partner) ? shared : outlineOf(file.tree);
    });
  }
}

import { remember } from "../../../remember.js";
import { isRelative } from "../../program/code-text.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Source } from "../../program/source.js";
import { createEntity, type Entity, type Part, type Scope } from "./entity.js";
import type { Block, Declaration } from "./outline.js";

/** One file's declarations, as parts of entities. */
export interface BoundFile {
  readonly scope: Scope;
  /** By the index of a declaration's node. */
  readonly byIndex: Map<number | undefined, Part>;
  /** The first of each `Declaration.path`. */
  readonly byPath: Map<string, Part>;
}

/** A `declare module` that adds to a module, and the scope that it stands in. */
export interface Augmentation {
  readonly declaration: Declaration;
  readonly scope: Scope;
}

/** Merges one version's declarations into entities, a file at a time. A copy's declarations are its original's. */
export class Entities {
  readonly global: Entity = createEntity("globalThis");
  /** Those that still wait for `augment`. */
  readonly augmentations: Augmentation[] = [];
  readonly #source: Source;
  readonly #outlineOf: (file: ProgramFile) => Block;
  readonly #files = new Map<ProgramFile, BoundFile>();
  readonly #ambient = new Map<string, Entity>();
  readonly #opaque = new Map<string, Entity>();

  constructor(source: Source, outlineOf: (file: ProgramFile) => Block) {
    this.#source = source;
    this.#outlineOf = outlineOf;
  }

  in(anyCopy: ProgramFile): BoundFile {
    const file = this.#source.originalOf(anyCopy);
    const known = this.#files.get(file);
    if (known) return known;
    const block = this.#outlineOf(file);
    const isScript = !file.isModule && !file.tree.externalModuleIndicator;
    const owner = isScript ? this.global : createEntity("", { file });
    const scope: Scope = { file, block, owner, outer: undefined };
    const bound: BoundFile = { scope, byIndex: new Map(), byPath: new Map() };
    this.#files.set(file, bound);
    this.#open(scope);
    return bound;
  }

  /** What a specifier in a file names. A module that is declared by name comes before a file. */
  moduleAt(from: ProgramFile, specifier: string): Entity {
    const declared = this.#ambient.get(specifier);
    if (declared) return declared;
    const file = this.#source.loaded.targetOf(from, specifier);
    if (file) return this.in(file).scope.owner;
    const fits = (pattern: string): boolean => {
      const [head = "", tail] = pattern.split("*");
      return tail !== undefined && specifier.startsWith(head) && specifier.endsWith(tail);
    };
    return this.#ambient.get([...this.#ambient.keys()].find(fits) ?? "") ?? this.opaque(JSON.stringify(specifier));
  }

  opaque(name: string): Entity {
    return remember(this.#opaque, name, () => createEntity(name, { isOpaque: true }));
  }

  /** Each declaration merges with what the module exports under its name, which may be another file's. */
  augment(
    { declaration, scope: outer }: Augmentation,
    exportOf: (module: Entity, name: string) => Entity | undefined,
  ): void {
    const module = this.moduleAt(outer.file, declaration.name);
    const owner = exportOf(module, "export=") ?? module;
    this.#add(declaration, owner, outer, (name) => exportOf(owner, name));
  }

  #open(scope: Scope, mergesWith?: (name: string) => Entity | undefined): void {
    const { block, owner } = scope;
    for (const declaration of block.declarations) {
      const { name, body } = declaration;
      const declaresModule = block.kind === "file" && owner === this.global && !isRelative(name);
      if (body?.kind === "module" && !declaresModule) {
        this.augmentations.push({ declaration, scope });
        continue;
      }
      const table = body?.kind === "module" ? this.#ambient : owner.members;
      const entity = body?.kind === "global" ? this.global : mergesWith?.(name);
      this.#add(declaration, entity ?? remember(table, name, () => createEntity(name)), scope);
    }
    owner.bodies.push(scope);
  }

  #add(
    declaration: Declaration,
    entity: Entity,
    scope: Scope,
    mergesWith?: (name: string) => Entity | undefined,
  ): void {
    const part = { declaration, entity, scope };
    const { byIndex, byPath } = this.#files.get(scope.file) as BoundFile;
    entity.parts.push(part);
    byIndex.set(declaration.node.index, part);
    if (!byPath.has(declaration.path)) byPath.set(declaration.path, part);
    if (declaration.body)
      this.#open({ file: scope.file, block: declaration.body, owner: entity, outer: scope }, mergesWith);
  }
}

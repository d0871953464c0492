import { remember } from "../../../remember.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Source } from "../../program/source.js";
import { Entities } from "./entities.js";
import type { Entity, Scope, Target } from "./entity.js";
import type { Block, Route } from "./outline.js";

const NOTHING: readonly Target[] = [];

/** By name. While a name is being looked up, it holds the depth of that look-up. */
type Memo<Key> = Map<Key, Map<string, readonly Target[] | number>>;

/**
 * Finds what names stand for in one version, from outlines alone: the compiler would take a round trip for each.
 * It does not tell types from values, so a name stands for its declarations in all the scopes around it.
 */
export class NameResolver {
  readonly entities: Entities;
  readonly #source: Source;
  readonly #inScope: Memo<Scope> = new Map();
  readonly #exports: Memo<Entity> = new Map();
  readonly #starred = new Map<Entity, Target[]>();
  /** The modules that scripts can use without an import, by `export as namespace`. */
  readonly #globalModules = new Map<string, ProgramFile>();
  #depth = 0;
  #circleStart = Number.POSITIVE_INFINITY;

  /** Only the globals and augmentations of `files` are known. */
  constructor(source: Source, files: readonly ProgramFile[], outlineOf: (file: ProgramFile) => Block) {
    this.#source = source;
    this.entities = new Entities(source, outlineOf);
    for (const file of files) {
      if (file.mayExtend) this.entities.in(file);
      if (file.globalName) this.#globalModules.set(file.globalName, file);
    }
    for (const augmentation of this.entities.augmentations) {
      this.entities.augment(augmentation, (module, name) => this.exportOf(module, name)[0]?.entity);
      for (const memo of [this.#inScope, this.#exports, this.#starred]) memo.clear();
    }
  }

  /** The standard library's names stand for nothing. */
  resolve(scope: Scope, { specifier, names, isTypeOnly }: Route): readonly Target[] {
    let targets =
      specifier === undefined ? this.#lookUp(scope, names[0] ?? "") : this.#import(scope.file, specifier, names[0]);
    for (let index = 1; index < names.length && targets.length > 0; index++) {
      targets = targets.flatMap((target) => this.#memberOf(target, names[index] as string));
    }
    return isTypeOnly ? targets.map((target) => ({ ...target, isTypeOnly })) : targets;
  }

  /** What a module or a namespace exports under a name. */
  exportOf(owner: Entity, name: string): readonly Target[] {
    return this.#memoised(this.#exports, owner, name, () => {
      const own = this.#ownExport(owner, name);
      if (own.length > 0 || name === "default" || name === "export=") return own;
      return this.#starredBy(owner).flatMap(({ entity, isTypeOnly }) =>
        this.#ownExport(entity, name).map((target) => (isTypeOnly ? { ...target, isTypeOnly } : target)),
      );
    });
  }

  /** The names that a module or a namespace may export, sorted. `*` stands for those of a module that is not read. */
  exportedNames(owner: Entity): string[] {
    const all = [owner, ...this.#starredBy(owner).map(({ entity }) => entity)];
    const names = all.flatMap(({ members, bodies, isOpaque }) => [
      ...(isOpaque ? ["*"] : []),
      ...members.keys(),
      ...bodies.flatMap(({ block }) => [...block.exports.keys()]),
    ]);
    return [...new Set(names)].sort();
  }

  #ownExport(owner: Entity, name: string): Target[] {
    const member = owner.members.get(name);
    const isGlobal = owner === this.entities.global;
    const isExported = member?.parts.some(({ declaration }) => isGlobal || declaration.isExported);
    const targets: Target[] = member && isExported ? [{ entity: member }] : [];
    for (const scope of owner.bodies) {
      const route = scope.block.exports.get(name);
      if (route) targets.push(...this.resolve(scope, route));
    }
    if (owner.isOpaque && name !== "export=") targets.push({ entity: this.entities.opaque(`${owner.name}.${name}`) });
    return targets;
  }

  /** The modules whose exports are passed on by `export *`, at any depth. */
  #starredBy(owner: Entity): Target[] {
    return remember(this.#starred, owner, () => {
      const found = new Map<Entity, Target>();
      const visit = ({ bodies }: Entity, isHidden: boolean): void => {
        for (const { block, file } of bodies) {
          for (const star of block.stars) {
            const isTypeOnly = isHidden || star.isTypeOnly === true;
            for (const { entity } of this.#import(file, star.specifier ?? "", undefined)) {
              const known = found.get(entity);
              if (entity === owner || (known && (isTypeOnly || !known.isTypeOnly))) continue;
              found.set(entity, { entity, isTypeOnly });
              visit(entity, isTypeOnly);
            }
          }
        }
      };
      visit(owner, false);
      return [...found.values()];
    });
  }

  #lookUp(scope: Scope, name: string): readonly Target[] {
    return this.#memoised(this.#inScope, scope, name, () => {
      const { block, owner, outer } = scope;
      const member = owner.members.get(name);
      const route = block.imports.get(name);
      const here = [...(member ? [{ entity: member }] : []), ...(route ? this.resolve(scope, route) : [])];
      // A block also sees what the other blocks of its namespace or module export.
      if (outer && here.length === 0 && !block.exports.has(name))
        here.push(...this.exportOf(owner, name).filter(({ entity }) => !entity.isOpaque));
      const around = outer ? this.#lookUp(outer, name) : this.#global(name);
      const unseen = around.filter(({ entity }) => entity !== member);
      return here.length + unseen.length === 0 ? NOTHING : [...here, ...unseen];
    });
  }

  #global(name: string): readonly Target[] {
    const { global } = this.entities;
    const entity = name === global.name ? global : global.members.get(name);
    const file = this.#globalModules.get(name);
    return [...(entity ? [{ entity }] : []), ...(file ? this.#valueMeaningOf(this.entities.in(file).scope.owner) : [])];
  }

  /** A module as a whole, or one of its exports. */
  #import(from: ProgramFile, specifier: string, name: string | undefined): readonly Target[] {
    const module = this.entities.moduleAt(from, specifier);
    const whole = this.#valueMeaningOf(module);
    if (name === undefined) return whole;
    if (name !== "default") return whole.flatMap((target) => this.#memberOf(target, name));
    const declared = whole.flatMap(({ entity }) => this.exportOf(entity, name));
    const { layout } = this.#source.loaded;
    // An ES module takes a CommonJS module as a whole for its default export.
    const isWrapped =
      module.file && layout.formatOf(from.path) === "module" && layout.formatOf(module.file.path) !== "module";
    return isWrapped || declared.length === 0 || whole[0]?.entity !== module ? [...declared, ...whole] : declared;
  }

  #valueMeaningOf(module: Entity): readonly Target[] {
    const assigned = this.exportOf(module, "export=");
    return assigned.length > 0 ? assigned : [{ entity: module }];
  }

  #memberOf(target: Target, name: string): readonly Target[] {
    const { entity, isPartial } = target;
    const members = isPartial ? NOTHING : this.exportOf(entity, name);
    if (members.length > 0) return members;
    const hasType = entity.parts.some(({ declaration }) => !declaration.body) || entity.file?.path.endsWith(".json");
    return hasType ? [{ ...target, isPartial: true }] : NOTHING;
  }

  /** A name that leads back to itself stands for nothing on that way, so what is found along the circle is not kept. */
  #memoised<Key>(memo: Memo<Key>, key: Key, name: string, find: () => readonly Target[]): readonly Target[] {
    const byName = remember(memo, key, () => new Map());
    const known = byName.get(name);
    if (typeof known === "number") this.#circleStart = Math.min(this.#circleStart, known);
    if (known !== undefined) return typeof known === "number" ? NOTHING : known;
    const depth = this.#depth++;
    byName.set(name, depth);
    const targets = find();
    this.#depth--;
    if (this.#circleStart < depth) byName.delete(name);
    else {
      byName.set(name, targets);
      this.#circleStart = Number.POSITIVE_INFINITY;
    }
    return targets;
  }
}

import type { ProgramFile } from "../../program/program-files.js";
import type { Block, Declaration } from "./outline.js";

/** All the declarations that merge under one name. A module and the global scope are entities too. */
export interface Entity {
  readonly name: string;
  /** Set for a module that is a file. */
  readonly file?: ProgramFile;
  /** Set for what is not looked into, such as an import that leads nowhere. Two are the same if their names are. */
  readonly isOpaque?: boolean;
  readonly parts: Part[];
  /** The blocks that declare its members. */
  readonly bodies: Scope[];
  readonly members: Map<string, Entity>;
}

/** One declaration of an entity. */
export interface Part {
  readonly declaration: Declaration;
  readonly entity: Entity;
  /** Where it stands. */
  readonly scope: Scope;
}

/** A block of one version's file. */
export interface Scope {
  readonly file: ProgramFile;
  readonly block: Block;
  /** What its declarations are members of. */
  readonly owner: Entity;
  readonly outer: Scope | undefined;
}

/** What a name may stand for. */
export interface Target {
  readonly entity: Entity;
  /** It was reached through `import type` or `export type`. */
  readonly isTypeOnly?: boolean;
  /** The name goes on into the entity's type, as in `typeof settings.port`. */
  readonly isPartial?: boolean;
}

export function createEntity(name: string, facts: Pick<Entity, "file" | "isOpaque"> = {}): Entity {
  return { name, file: facts.file, isOpaque: facts.isOpaque, parts: [], bodies: [], members: new Map() };
}

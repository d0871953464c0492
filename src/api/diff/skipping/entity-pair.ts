import type { SyntaxNode } from "../../program/nodes.js";
import type { Entity, Scope } from "./entity.js";
import type { Mention } from "./mentions.js";
import type { Usage } from "./use-of.js";

/** How near a change comes to a declaration. Each includes those before it. */
export const Reach = {
  none: 0,
  /** It only leads to an exported type that changed, which is judged under its own name. */
  inside: 1,
  /** It takes its members from such a type, as a subtype or an alias does. */
  surface: 2,
  /** It has to be compared. */
  itself: 3,
} as const;
export type Reach = (typeof Reach)[keyof typeof Reach];

/** What one name stands for in the baseline and in the current version. */
export interface EntityPair {
  readonly before: Entity;
  readonly after: Entity;
  /** Whether it is about the members of a namespace or a module, and not about the other declarations of the name. */
  readonly isContents: boolean;
  reach: Reach;
  /** The pair whose own text or names changed, where `reach` comes from. */
  root: EntityPair | undefined;
  /** Those who mention it, while its reach may still grow. */
  users: { pair: EntityPair; link: Link }[] | undefined;
}

/** A mention of a pair, or its membership in a namespace. */
export interface Link {
  readonly target: EntityPair;
  /** The baseline's mention. A member has none. */
  readonly site?: { mention: Mention; node: SyntaxNode; scope: Scope; isPartial: boolean };
  usage?: Usage;
}

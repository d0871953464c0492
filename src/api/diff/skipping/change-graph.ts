import { remember } from "../../../remember.js";
import { namesUsedIn } from "../../program/nodes.js";
import type { Entity } from "./entity.js";
import { type EntityPair, type Link, Reach } from "./entity-pair.js";
import { PairLinks } from "./pair-links.js";
import type { Texts } from "./texts.js";
import { type ArgumentUse, type Usage, Use, useOf } from "./use-of.js";
import type { Versions } from "./versions.js";

/**
 * Works out how near a change comes to each pair of entities. It follows mentions forwards from the pair that is asked
 * about, as far as the texts agree, and then passes the changes that it met back along the same mentions.
 */
export class ChangeGraph {
  readonly links: PairLinks;
  readonly #versions: Versions;
  readonly #declarations = new Map<Entity, Map<Entity, EntityPair>>();
  readonly #contents = new Map<Entity, Map<Entity, EntityPair>>();
  readonly #publicNames = new Map<EntityPair, "public" | "internal" | "differ">();
  #unread: EntityPair[] = [];

  constructor(versions: Versions, texts: Texts) {
    this.#versions = versions;
    this.links = new PairLinks(versions, texts, (before, after, isContents) => this.#pairOf(before, after, isContents));
  }

  /** For the entities as a whole, with the members of a namespace. */
  reachOf(before: Entity, after: Entity): Reach {
    const pairs = [false, true].map((isContents) => this.#pairOf(before, after, isContents));
    this.#settle();
    return Math.max(...pairs.map(({ reach }) => reach)) as Reach;
  }

  /** How near a change comes to the declaration that has this link. */
  reachThrough(link: Link): Reach {
    this.#settle();
    return this.#effectOf(link);
  }

  /** Whether a pair is known by the same name in both versions, so that a mere mention of it changes nothing. */
  standingOf(pair: EntityPair): "public" | "internal" | "differ" {
    return remember(this.#publicNames, pair, () => {
      const name = this.#versions.publicNameOf("baseline", pair.before);
      if (name !== this.#versions.publicNameOf("current", pair.after)) return "differ";
      return name === undefined ? "internal" : "public";
    });
  }

  #pairOf(before: Entity, after: Entity, isContents: boolean): EntityPair {
    const byAfter = remember(isContents ? this.#contents : this.#declarations, before, () => new Map());
    return remember(byAfter, after, () => {
      const pair: EntityPair = { before, after, isContents, reach: Reach.none, root: undefined, users: [] };
      this.#unread.push(pair);
      return pair;
    });
  }

  #settle(): void {
    if (this.#unread.length === 0) return;
    const grown: EntityPair[] = [];
    const raise = (pair: EntityPair, reach: Reach, root: EntityPair): void => {
      if (reach <= pair.reach) return;
      Object.assign(pair, { reach, root });
      grown.push(pair);
    };
    const follow = (pair: EntityPair, link: Link): void => {
      if (pair.reach !== Reach.itself) raise(pair, this.#effectOf(link), link.target.root ?? link.target);
    };
    for (const pair of this.#unread) {
      const links = this.links.ofPair(pair);
      if (!links) raise(pair, Reach.itself, pair);
      for (const link of links ?? []) {
        link.target.users?.push({ pair, link });
        follow(pair, link);
      }
    }
    for (const { users = [] } of grown) for (const { pair, link } of users) follow(pair, link);
    for (const pair of this.#unread) pair.users = undefined;
    this.#unread = [];
  }

  #effectOf(link: Link): Reach {
    const { target, site } = link;
    if (this.standingOf(target) === "differ") return Reach.itself;
    if (target.reach === Reach.none) return Reach.none;
    if (target.reach === Reach.itself && (!site || this.standingOf(target) === "internal")) return Reach.itself;
    if (!site) return Reach.inside;
    link.usage ??= this.#usageAt(site);
    const { use, isOnTop } = link.usage;
    const hasNewSurface = target.reach >= Reach.surface;
    if (use === Use.searched || (use > Use.held && hasNewSurface)) return Reach.itself;
    return isOnTop && (hasNewSurface || use === Use.selected) ? Reach.surface : Reach.inside;
  }

  /** The strongest among the places where a declaration has the name. */
  #usageAt({ mention, node, scope, isPartial }: NonNullable<Link["site"]>): Usage {
    const name = mention.names.at(-1);
    if (name === undefined || (isPartial && mention.isValue)) return { use: Use.searched, isOnTop: true };
    const part = this.#versions.partAround("baseline", scope.file, node);
    // An exported generic is compared with its parameters open, and an internal one where its defaults fill them.
    const isInternal = part !== undefined && this.#versions.publicNameOf("baseline", part.entity) === undefined;
    const inScope = this.#versions.generics("baseline").argumentUseIn(scope);
    const argumentUse: ArgumentUse = (user, position) =>
      position < 0 && !isInternal ? Use.wrapped : inScope(user, position);
    const most: Usage = { use: Use.wrapped, isOnTop: false };
    for (const identifier of namesUsedIn(node, name)) {
      const { use, isOnTop } = useOf(identifier, node, argumentUse);
      if (use > most.use) most.use = use;
      most.isOnTop ||= isOnTop;
      if (use === Use.searched) break;
    }
    return most;
  }
}

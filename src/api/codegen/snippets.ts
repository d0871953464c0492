import { remember } from "../../remember.js";

/**
 * Code in the API graph is text with markers, such as `‹client#4›.close()`. A marker stands for something that the
 * code needs around it. Witnesses resolve them, so that a template can paste an expression and forget about the rest.
 */
export type Snippet =
  /** A line at the top of the file. A marker without a name leaves no text where it stands. */
  | { kind: "import"; text: string }
  /** Only a name that nothing else in the witness has. */
  | { kind: "name" }
  /** A statement of the set-up. */
  | { kind: "declaration"; text: string }
  /** Statements around the use, which goes at `BODY`: a callback, a narrowing, a subclass. */
  | { kind: "context"; text: string }
  /**
   * Replaced in place. Choices of one group switch together, and each option is tried. With `narrowsStandIns`, the
   * second is also tried with the second option of every stand-in. An option after the first holds with its `standIns`, by id.
   * The stand-ins that it `gives`, by id, show in the second alone, so each of their options is tried with that as well.
   */
  | {
      kind: "choice";
      group: string;
      options: readonly string[];
      narrowsStandIns?: boolean;
      gives?: readonly string[];
      standIns?(option: number): ReadonlyMap<string, string>;
    }
  /**
   * A concrete type in the place of a type parameter. Each option is tried. So are its `sources` at once: for the stand-ins
   * that it is computed from, by id, types with which it is less likely to be `never`.
   */
  | { kind: "standIn"; options: readonly string[]; sources?: ReadonlyMap<string, string> }
  /** The only option of some stand-ins, by id, since the code holds for no other. Leaves no text. */
  | { kind: "given"; standIns: ReadonlyMap<string, string> }
  /** Further options for stand-ins. They are costly to find, and a witness that proves at once needs none. Leaves no text. */
  | { kind: "samples"; offer(): Offer }
  /** The way to a place without the use of it. If that fails alike, the fault lies on the way. Leaves no text. */
  | { kind: "control"; text: string };

export interface Offer {
  /** A text with the markers of the stand-ins that bear on the place. */
  focus: string;
  typesFor(standIn: string): readonly string[];
  /** Each holds the options that stand-ins, by id, and groups take in one variation. */
  atOnce?: readonly ReadonlyMap<string, string>[];
}

/**
 * Groups of choices that are no variations. Their later options say the same in fewer words, of what is under test and
 * of what is only needed on the way, and are tried only for a proven witness that is too long to read.
 */
export const BRIEF = { use: "brief use", way: "brief way" } as const;

/** A group that is no variation either. Its second option gets past another change, where that is all that a witness fails for. */
export const DETOUR = "detour";

/** Its second option fits a place that has changed too. It is a variation, and a part of every detour. */
export const ISOLATED = "isolated";

/**
 * Groups of the readings of an `any` whose variance is unknown. Those in the copy of a declaration are many, and are varied only
 * with arguments that reach one which has changed.
 */
export const ANY = { own: "any", copied: "copied any" } as const;

/** The one stand-in without values that counts. Users who leave the argument out get the branch that tests for it. */
export const NEVER_BY_DEFAULT = "/* its default */ never";

/** Where a value goes in a statement that hands one to the package. */
export const HOLE = "‹›";
const HOLES = new RegExp(`(\\.{3})?${HOLE}`, "g");
export const BODY = "‹…›";
export const MARKER: RegExp = /‹([^‹›#]*)#(\d+)›/g;

export function idsIn(text: string): string[] {
  return Array.from(text.matchAll(MARKER), ([, , id]) => id as string);
}

/** `spread` takes the place of a hole together with the `...` before it. */
export function fill(statement: string, value: string, spread = `...${value}`): string {
  return statement.replace(HOLES, (hole) => (hole === HOLE ? value : spread));
}

export interface Snippets {
  /** The marker of the snippet with this identity. `make` runs when a witness first needs it, so it may recurse. */
  marker(identity: string, name: string, make: (marker: string) => Snippet): string;
  get(id: string): Snippet | undefined;
}

export function createSnippets(): Snippets {
  const ids = new Map<string, number>();
  const makers: (() => Snippet)[] = [];
  const made: Snippet[] = [];
  return {
    marker(identity, name, make): string {
      const id = remember(ids, identity, () => makers.push(() => make(marker)) - 1);
      // Each use brings its own name, so that no witness depends on which was written first.
      const marker: string = `‹${name.replace(/[^\p{ID_Continue}$]/gu, "")}#${id}›`;
      return marker;
    },
    get(id): Snippet | undefined {
      const make = makers[Number(id)];
      if (make) made[Number(id)] ??= make();
      return made[Number(id)];
    },
  };
}

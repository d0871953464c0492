// What a course asks of each type parameter, gathered before any of it is written.
import { TypeFlags } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import { parenthesize, propertyKey, quote } from "../../program/syntax.js";
import { casesOf } from "../../types/cases.js";
import type { Subject } from "../subject.js";

/** A type parameter, or a member of one. Its texts may hold the tokens of others. */
export interface Unknown {
  readonly token: string;
  /** A member has none. */
  readonly name: string | undefined;
  readonly bound: Subject | undefined;
  /** What stands for it as long as no turn has asked for it. */
  standIn: string | undefined;
  /** The types that it must extend. */
  readonly patterns: string[];
  /** By the text of their keys. */
  readonly members: Map<string, Unknown>;
}

const TOKEN = /‹@(\d+)›/g;
const TAKES_A_WORD = TypeFlags.String | TypeFlags.AnyOrUnknown | TypeFlags.Instantiable;
/** The key of a list's elements. */
export const ELEMENT = "number";

export class Unknowns {
  readonly #all: Unknown[] = [];

  add(name: string | undefined, bound: Subject | undefined, standIn?: string): Unknown {
    const unknown = { name, bound, standIn, token: `‹@${this.#all.length}›`, patterns: [], members: new Map() };
    this.#all.push(unknown);
    return unknown;
  }

  memberOf(holder: Unknown, key: string): Unknown {
    return remember(holder.members, key, () => this.add(undefined, holder.bound && valuesOf(holder.bound)));
  }

  /** Gives the text of each. */
  writer(spell: (bound: Subject) => string): (unknown: Unknown) => string {
    const [texts, open] = [new Map<Unknown, string>(), new Set<Unknown>()];
    const filled = (text: string): string =>
      text.replace(TOKEN, (token, index) => {
        const inner = write(this.#all[Number(index)] as Unknown);
        return token === text ? inner : parenthesize(inner);
      });
    const write = (unknown: Unknown): string => {
      const { name, bound, patterns, members, standIn } = unknown;
      // Each gets a word of its own where it can, so that one is not mistaken for another.
      const word = name === undefined ? "{ held: string }" : quote(name.toLowerCase());
      // Two that must extend each other are given the same.
      if (open.has(unknown)) return word;
      if (!isAskedFor(unknown) && (standIn || !bound || (name !== undefined && takesAWord(bound))))
        return standIn ?? word;
      return remember(texts, unknown, () => {
        open.add(unknown);
        const last = patterns.at(-1);
        const wanted =
          last && standsAlone(last) ? [last] : [...(isBounded(unknown) ? [spell(bound as Subject)] : []), ...patterns];
        const held = Array.from(members, ([key, member]) => memberText(filled(key), write(member)));
        const parts = [...new Set([...wanted.map(filled), ...held])];
        open.delete(unknown);
        return parts.length === 1 ? (parts[0] as string) : parts.map((each) => parenthesize(each)).join(" & ");
      });
    };
    return write;
  }
}

/** One that is made from the unknown itself, as in `N extends Negative<N>`, does not say what it should be. */
export function addPattern(unknown: Unknown | undefined, text: string): void {
  if (unknown && !text.includes(unknown.token)) unknown.patterns.push(text);
}

export function isAskedFor({ patterns, members }: Unknown): boolean {
  return patterns.length + members.size > 0;
}

/** A constraint such as `keyof T` is met by what the course asks of `T`. */
export function isBounded({ bound }: Unknown): boolean {
  return bound !== undefined && !(bound.type.flags & TypeFlags.Instantiable);
}

function takesAWord({ type }: Subject): boolean {
  return casesOf(type).some(({ flags }) => flags & TAKES_A_WORD);
}

/** What a record holds. The compiler would let an intersection give it any other member, which no user could. */
function valuesOf({ type, side }: Subject): Subject | undefined {
  const { types } = side.version;
  const { indexes } = types.isPlainObject(type) ? types.structureOf(type) : { indexes: [] };
  const held = indexes.find(({ keyType }) => keyType.flags & TypeFlags.String)?.valueType;
  return held && !(held.flags & (TypeFlags.AnyOrUnknown | TypeFlags.Instantiable)) ? { type: held, side } : undefined;
}

/**
 * A literal needs nothing beside it. In an intersection with `any[]` or `Schema<any>`, a tuple would lose its elements,
 * and `infer` would find `any`.
 */
function standsAlone(pattern: string): boolean {
  const isExact = /^((readonly )?\[|("[^"]*"|-?\d+|true|false)$)/.test(pattern);
  return isExact || (pattern.search(TOKEN) >= 0 && !pattern.startsWith("{"));
}

function memberText(key: string, value: string): string {
  if (key === ELEMENT) return `${parenthesize(value)}[]`;
  const name = /^"(\w+)"$/.exec(key)?.[1];
  return name ? `{ ${propertyKey(name)}: ${value} }` : `Record<${key}, ${value}>`;
}

// What a course asks of each type parameter, gathered before any of it is written.
import { type Type, TypeFlags } from "../../../compiler/typescript.js";
import { remember } from "../../../remember.js";
import { parenthesize, propertyKey } from "../../program/syntax.js";
import { casesOf } from "../../types/cases.js";
import { recordValuesOf, type Subject } from "../subject.js";

/** A type parameter, or a member of one. Its texts may hold the tokens of others. */
export interface Unknown {
  readonly token: string;
  /** What it is where nothing is asked of it. Each has its own, so that one is not mistaken for another. */
  readonly plain: string;
  readonly bound: Subject | undefined;
  /** What stands for it as long as no turn has asked for more. */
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

  add(plain: string, bound: Subject | undefined, standIn?: string): Unknown {
    const unknown = { plain, bound, standIn, token: `‹@${this.#all.length}›`, patterns: [], members: new Map() };
    this.#all.push(unknown);
    return unknown;
  }

  memberOf(holder: Unknown, key: string): Unknown {
    const plain = `{ ${propertyKey(/\w+/.exec(holder.plain)?.[0] ?? "held")}: string }`;
    return remember(holder.members, key, () => this.add(plain, holder.bound && recordValuesOf(holder.bound)));
  }

  match(one: string, other: string): void {
    if (!matchOne(this.#all, one, other)) matchOne(this.#all, other, one);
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
      const { plain, bound, patterns, members, standIn } = unknown;
      // Two that must extend each other are given the same.
      if (open.has(unknown)) return plain;
      if (!isAskedFor(unknown) && (standIn || !bound || (plain.startsWith('"') && takesAWord(bound))))
        return standIn ?? plain;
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

/** Neither `any` nor one that is made from the unknown itself, as in `N extends Negative<N>`, says what it should be. */
export function addPattern(unknown: Unknown | undefined, text: string): void {
  if (unknown && text !== "any" && !text.includes(unknown.token)) unknown.patterns.push(withoutHoles(text));
}

/** Makes two types alike where one holds a single unknown, as `Set<T>` does against `Set<Date>`. */
function matchOne(all: readonly Unknown[], text: string, other: string): boolean {
  const [head = "", index, tail = "", more] = text.split(TOKEN);
  const isMatch =
    index && !more && other.length > head.length + tail.length && other.startsWith(head) && other.endsWith(tail);
  if (isMatch) addPattern(all[Number(index)], other.slice(head.length, other.length - tail.length));
  return Boolean(isMatch);
}

export function isAskedFor({ patterns, members }: Unknown): boolean {
  return patterns.length + members.size > 0;
}

export function isFree(unknown: Unknown): boolean {
  return !isBounded(unknown) && !isAskedFor(unknown);
}

/** A constraint such as `keyof T` is met by what the course asks of `T`. */
function isBounded({ bound }: Unknown): boolean {
  return bound !== undefined && !partsOf(bound.type).some(({ flags }) => flags & TypeFlags.Instantiable);
}

function partsOf(type: Type): readonly Type[] {
  return type.isIntersectionType() ? type.getTypes() : [type];
}

/** As a key, a template with `${string}` in it would make an index signature, and no member. */
function withoutHoles(text: string): string {
  return text.startsWith("`") ? text.replace(/(?<!\\)\$\{string\}/g, "text") : text;
}

function takesAWord({ type }: Subject): boolean {
  return casesOf(type).some((each) => partsOf(each).every(({ flags }) => flags & TAKES_A_WORD));
}

/**
 * A literal needs nothing beside it, and no user intersects two lists or two functions. In an intersection with
 * `Schema<any>`, `infer` would find `any`.
 */
function standsAlone(pattern: string): boolean {
  const isExact = /^((readonly )?\[|(new )?\(|("[^"]*"|-?\d+|true|false)$)|\[\]$/.test(pattern);
  return isExact || (pattern.search(TOKEN) >= 0 && !pattern.startsWith("{"));
}

function memberText(key: string, value: string): string {
  if (key === ELEMENT) return `${parenthesize(value)}[]`;
  const name = /^"(\w+)"$/.exec(key)?.[1];
  return name ? `{ ${propertyKey(name)}: ${value} }` : `Record<${key}, ${value}>`;
}

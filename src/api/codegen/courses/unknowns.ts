// What a course asks of each type parameter, gathered before any of it is written.
import { remember } from "../../../remember.js";
import { parenthesize, propertyKey } from "../../program/syntax.js";

/** A type parameter, or a member of one. Its texts may hold the tokens of others. */
export interface Unknown {
  readonly token: string;
  /** What it is where nothing more is asked of it. */
  readonly plain: () => string;
  readonly constraint?: () => string | undefined;
  /** What stands for it as long as no turn has asked for it. */
  standIn?: string;
  /** The types that it must extend. */
  readonly patterns: string[];
  /** By the text of their keys. */
  readonly members: Map<string, Unknown>;
}

const TOKEN = /‹@(\d+)›/g;
/** The key of a list's elements. */
export const ELEMENT = "number";

export class Unknowns {
  readonly #all: Unknown[] = [];

  add(facts: Pick<Unknown, "plain" | "constraint" | "standIn">): Unknown {
    const unknown = { ...facts, token: `‹@${this.#all.length}›`, patterns: [], members: new Map() };
    this.#all.push(unknown);
    return unknown;
  }

  memberOf(holder: Unknown, key: string): Unknown {
    return remember(holder.members, key, () => this.add({ plain: () => "{ held: string }" }));
  }

  /** Gives the text of each. */
  writer(): (unknown: Unknown) => string {
    const [texts, open] = [new Map<Unknown, string>(), new Set<Unknown>()];
    const filled = (text: string): string =>
      text.replace(TOKEN, (token, index) => {
        const inner = write(this.#all[Number(index)] as Unknown);
        return token === text ? inner : parenthesize(inner);
      });
    const write = (unknown: Unknown): string => {
      if (!isAskedFor(unknown) && unknown.standIn) return unknown.standIn;
      // Two that must extend each other are given the same.
      if (!isAskedFor(unknown) || open.has(unknown)) return filled(unknown.plain());
      return remember(texts, unknown, () => {
        open.add(unknown);
        const members = Array.from(unknown.members, ([key, member]) => memberText(filled(key), write(member)));
        const last = unknown.patterns.at(-1);
        const wanted = last && standsAlone(last) ? [last] : [unknown.constraint?.() ?? [], unknown.patterns].flat();
        const parts = [...new Set([...wanted.map(filled), ...members])];
        open.delete(unknown);
        return parts.length === 1 ? (parts[0] as string) : parts.map((each) => parenthesize(each)).join(" & ");
      });
    };
    return write;
  }
}

/**
 * A literal needs nothing beside it. In an intersection with `any[]` or `Schema<any>`, a tuple would lose its elements,
 * and `infer` would find `any`.
 */
function standsAlone(pattern: string): boolean {
  return (
    /^((readonly )?\[|("[^"]*"|-?\d+|true|false)$)/.test(pattern) ||
    (pattern.search(TOKEN) >= 0 && !pattern.startsWith("{"))
  );
}

/** One that is made from the unknown itself, as in `N extends Negative<N>`, does not say what it should be. */
export function addPattern(unknown: Unknown | undefined, text: string): void {
  if (unknown && !text.includes(unknown.token)) unknown.patterns.push(text);
}

function memberText(key: string, value: string): string {
  if (key === ELEMENT) return `${parenthesize(value)}[]`;
  const name = /^"(\w+)"$/.exec(key)?.[1];
  return name ? `{ ${propertyKey(name)}: ${value} }` : `Record<${key}, ${value}>`;
}

export function isAskedFor({ patterns, members }: Unknown): boolean {
  return patterns.length + members.size > 0;
}

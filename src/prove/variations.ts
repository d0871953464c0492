import { ANY, BRIEF, DETOUR, ISOLATED, idsIn, MARKER, type Snippet, type Snippets } from "../api/codegen/snippets.js";
import { remember } from "../remember.js";

/** The option that a stand-in (by id) or a group of choices (by name) takes, where that is not its first. */
export type Variation = ReadonlyMap<string, string | number>;

export interface UsedSnippet {
  id: string;
  name: string;
  snippet: Snippet;
  /** For a choice or a stand-in, the option taken. */
  text: string;
  /** The snippets that its text mentions. */
  needs: readonly string[];
}

interface Markers {
  ids: string[];
  /** What the first mention of each calls it. */
  names: string[];
}

const knownMarkers = new WeakMap<Snippets, Map<string, Markers>>();

function markersIn(text: string): Markers {
  const names = new Map<string, string>();
  for (const [, name = "", id = ""] of text.matchAll(MARKER)) remember(names, id, () => name);
  return { ids: [...names.keys()], names: [...names.values()] };
}

/** The snippets that code needs, each after those that it needs itself. */
export function usedSnippets(snippets: Snippets, code: string, variation: Variation): UsedSnippet[] {
  const used: UsedSnippet[] = [];
  const seen = new Set<string>();
  const known = remember(knownMarkers, snippets, () => new Map());
  const visit = (text: string): readonly string[] => {
    const { ids, names } = remember(known, text, () => markersIn(text));
    for (const [index, id] of ids.entries()) {
      const snippet = seen.has(id) ? undefined : snippets.get(id);
      if (!snippet) continue;
      seen.add(id);
      const own = textOf(id, snippet, variation);
      const needs = visit(own);
      used.push({ id, name: names[index] as string, snippet, text: own, needs });
    }
    return ids;
  };
  visit(code);
  const unmet = givenIn(used).filter(([id, text]) => variation.get(id) !== text);
  return unmet.length > 0 ? usedSnippets(snippets, code, new Map([...variation, ...unmet])) : used;
}

/** The stand-ins that the code fixes, each once. */
function givenIn(used: readonly UsedSnippet[]): [id: string, text: string][] {
  return [...new Map(used.flatMap(({ snippet }) => (snippet.kind === "given" ? [...snippet.standIns] : [])))];
}

function textOf(id: string, snippet: Snippet, variation: Variation): string {
  if (snippet.kind === "standIn") return String(variation.get(id) ?? snippet.options[0]);
  if (snippet.kind === "choice")
    return snippet.options[Number(variation.get(snippet.group) ?? 0)] ?? snippet.options[0] ?? "";
  return "text" in snippet && snippet.kind !== "control" ? snippet.text : "";
}

export interface Variations {
  /** Those that vary one thing that bears on the place under test. */
  likely: Variation[];
  /** For when neither the plain witness nor any of those compiles against the baseline. */
  others: Variation[];
}

/** Each thing that can vary gets its turn before any gets a second. With `suspects`, no other stand-in is varied. */
export function variationsOf(snippets: Snippets, code: string, suspects?: ReadonlySet<string>): Variations {
  const used = usedSnippets(snippets, code, new Map());
  const offers = used.flatMap(({ snippet }) =>
    snippet.kind === "samples" && suspects?.size !== 0 ? snippet.offer() : [],
  );
  const samplesFor = (id: string): string[] => offers.flatMap((offer) => offer.typesFor(id));
  const focus = new Set(offers.flatMap((offer) => idsIn(offer.focus)));
  const fixed = new Map(givenIn(used));
  const standIns = used.filter(({ id, snippet }) => snippet.kind === "standIn" && !fixed.has(id));
  const options = new Map<string, (string | number)[]>();
  for (const { id, snippet } of used) {
    if (snippet.kind === "standIn" && !fixed.has(id) && (suspects?.has(id) ?? true))
      options.set(id, [...new Set([...snippet.options, ...samplesFor(id)])].slice(1));
    if (snippet.kind === "choice" && snippet.options.length > 1 && isVaried(snippet.group))
      options.set(snippet.group, [...snippet.options.keys()].slice(1));
  }
  const along = new Map(
    used.flatMap(({ snippet }) =>
      snippet.kind === "choice" && snippet.standIns ? [[snippet.group, snippet.standIns]] : [],
    ),
  );
  const turns = [...options]
    .flatMap(([key, list]) =>
      list.map((option, turn) => ({
        key,
        turn,
        variation: new Map([...(along.get(key)?.(Number(option)) ?? []), [key, option]]),
      })),
    )
    .sort((a, b) => a.turn - b.turn);
  const isLikely = ({ key, turn }: (typeof turns)[number]): boolean =>
    suspects !== undefined ||
    focus.has(key) ||
    !standIns.some(({ id }) => id === key) ||
    (offers.length === 0 && turn === 0 && standIns.length <= 3);
  const pick = (likely: boolean): Variation[] =>
    turns.filter((each) => isLikely(each) === likely).map(({ variation }) => variation);
  // Constraints that mention each other are met only all at once.
  const together = standIns.length > 1 && suspects?.size !== 0 ? [new Map(standIns.map(({ id }) => [id, "any"]))] : [];
  const narrower = standIns.flatMap(({ id, snippet }) =>
    snippet.kind === "standIn" && snippet.options[1] ? [[id, snippet.options[1]] as const] : [],
  );
  const narrowed = used.flatMap(({ snippet }) =>
    snippet.kind === "choice" && snippet.narrowsStandIns && narrower.length > 0
      ? [new Map<string, string | number>([[snippet.group, 1], ...narrower])]
      : [],
  );
  const sources = standIns.flatMap(({ snippet }) => (snippet.kind === "standIn" && snippet.sources) || []);
  const atOnce = [...offers.flatMap((offer) => offer.atOnce ?? []), ...sources]
    .map((each) => new Map([...each].filter(([id]) => !fixed.has(id))))
    .filter((each) => [...each.keys()].some((id) => options.has(id) || id === ANY.copied));
  const likely = [...pick(true), ...narrowed.slice(0, 1), ...atOnce];
  const given = used.flatMap(({ snippet }) =>
    snippet.kind === "choice"
      ? likely
          .filter((each) => snippet.gives?.some((id) => each.has(id)))
          .map((each) => new Map([...each, [snippet.group, 1]]))
      : [],
  );
  return {
    likely: distinct([...likely, ...given]),
    others: [...pick(false), ...together],
  };
}

function distinct(variations: readonly Variation[]): Variation[] {
  return [...new Map(variations.map((each) => [JSON.stringify([...each]), each])).values()];
}

function isVaried(group: string): boolean {
  return group !== BRIEF.use && group !== BRIEF.way && group !== DETOUR && group !== ANY.copied;
}

/** The choices that get past the other changes. Empty where there are none. */
export function detourOf(snippets: Snippets, code: string): Variation {
  const groups = usedSnippets(snippets, code, new Map()).flatMap(({ snippet }) =>
    snippet.kind === "choice" && snippet.options.length > 1 ? snippet.group : [],
  );
  return new Map([DETOUR, ISOLATED].filter((group) => groups.includes(group)).map((group) => [group, 1]));
}

/** The same variation in fewer words. Those that keep the way as it is come first. */
export function briefFormsOf(snippets: Snippets, code: string, variation: Variation): Variation[] {
  const counts = usedSnippets(snippets, code, variation).map(({ snippet }) =>
    snippet.kind === "choice" && snippet.group === BRIEF.use ? snippet.options.length : 1,
  );
  const uses = Array.from({ length: Math.max(1, ...counts) }, (_, use) => use);
  return [0, 1].flatMap((way) => uses.map((use) => new Map([...variation, [BRIEF.use, use], [BRIEF.way, way]])));
}

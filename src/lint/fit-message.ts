import { shorten } from "../api/types/display.js";

/** In characters. */
const READABLE = 300;
const LIST = /`[^`]+`(?:, `[^`]+`)+(?: and (\d+) more)?/g;
const QUOTED = /`([^`]+)`/g;
/** How many items of a list, and how many characters of a quoted text, are kept. Each is tried in turn. */
const LIMITS = [
  [4, 120],
  [2, 120],
  [1, 120],
  [1, 90],
  [1, 70],
  [1, 50],
] as const;

/** Shortens the lists and the quoted texts of a long message. One that is long for its own words stays as it is. */
export function fitMessage(message: string): string {
  if (message.length <= READABLE) return message;
  const forms = LIMITS.map(([items, width]) => withNarrowQuotes(withShortLists(message, items), width));
  return forms.find(({ length }) => length <= READABLE) ?? message;
}

function withShortLists(message: string, kept: number): string {
  return message.replace(LIST, (list, more = "0") => {
    const items = list.match(QUOTED) ?? [];
    return items.length > kept
      ? `${items.slice(0, kept).join(", ")} and ${items.length - kept + Number(more)} more`
      : list;
  });
}

/** The last two are usually the old and the new, so each keeps the point at which they part. */
function withNarrowQuotes(message: string, width: number): string {
  const [old, next] = Array.from(message.matchAll(QUOTED), ([, text]) => text).slice(-2);
  return message.replace(
    QUOTED,
    (_, text: string) => `\`${shorten(text, text === old ? next : text === next ? old : text, width)}\``,
  );
}

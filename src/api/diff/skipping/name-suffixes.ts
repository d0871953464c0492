import { STRING_LITERAL } from "../../program/syntax.js";

const SUFFIX = /(?<=\w)\$\d+$/;
const TOKEN = new RegExp(`(${STRING_LITERAL.source}|[\\w$]+)`);
const BEFORE_MEMBER = /[.{;\n]\s*$/;
const AFTER_MEMBER = /^\??[:(]/;
const MODIFIER = /^(abstract|get|override|private|protected|public|readonly|set|static)$/;

/** A bundler tells namesakes apart as `Options` and `Options$1`, and numbers them anew in each build. */
export function withoutSuffix(name: string): string {
  return name.replace(SUFFIX, "");
}

/** Whether two normal forms differ only in such suffixes, one name for one, and not in the name of a member. */
export function differInSuffixes(before: string, after: string): boolean {
  if (!/\$\d/.test(before + after) || /\benum\b/.test(before)) return false;
  // Words and strings have the odd indexes.
  const [old, next] = [before.split(TOKEN), after.split(TOKEN)];
  if (old.length !== next.length) return false;
  const [forwards, backwards] = [new Map<string, string>(), new Map<string, string>()];
  return old.every((token, index) => {
    const other = next[index] as string;
    if (index % 2 === 0) return token === other;
    if ((forwards.get(token) ?? other) !== other || (backwards.get(other) ?? token) !== token) return false;
    forwards.set(token, other);
    backwards.set(other, token);
    if (token === other) return true;
    const mayBeMember =
      BEFORE_MEMBER.test(old[index - 1] ?? "") ||
      AFTER_MEMBER.test(old[index + 1] ?? "") ||
      MODIFIER.test(old[index - 2] ?? "");
    return !mayBeMember && withoutSuffix(token) === withoutSuffix(other);
  });
}

import { type Type, TypeFormatFlags } from "../../compiler/typescript.js";
import { lazy, remember } from "../../remember.js";
import type { Version } from "./version.js";

/** In characters. It only shortens messages. */
const MAX_DISPLAY = 120;

const printedBy = lazy((_: Version) => new Map<string, string>());

/** For messages. */
export function displayType(version: Version, type: Type): string {
  return shorten(printType(version, type));
}

/** As the compiler does. `expanded` shows what an alias stands for. */
export function printType(version: Version, type: Type, expanded = false): string {
  const flags = TypeFormatFlags.UseAliasDefinedOutsideCurrentScope | (expanded ? TypeFormatFlags.InTypeAlias : 0);
  return remember(printedBy(version), `${type.id} ${expanded}`, () =>
    withoutPaths(version.checker.typeToString(type, undefined, flags)),
  );
}

/** The compiler leaves parts of a long type out. How many those are tells a reader nothing of what has changed. */
export function withoutCounts(text: string): string {
  return text.replace(/\.{3} \d+ more \.{3}/g, "...").replace(/( [&|] \.{3}(?![\w[(]))+/g, "$1");
}

/** Cuts a text to fit a message. Where it starts like `other`, the cut keeps the point at which they part. */
export function shorten(text: string, other = text, width = MAX_DISPLAY): string {
  const [head, leadIn] = [Math.floor(width / 3), Math.ceil(width / 5) + 1];
  let parting = 0;
  while (parting < text.length && text[parting] === other[parting]) parting++;
  const isHidden = text !== other && parting > width - leadIn;
  const kept = isHidden ? `${text.slice(0, head)}…${text.slice(parting - leadIn)}` : text;
  return kept.length > width ? `${kept.slice(0, width - 1)}…` : kept;
}

/** The compiler names a module by its absolute path. */
export function withoutPaths(text: string): string {
  return text.replace(/import\("(?:\/|[A-Za-z]:\/)[^"]*?([^"/]*)"[^)]*\)/g, 'import("$1")');
}

import { SymbolFlags, type Type } from "../../compiler/typescript.js";
import { angled } from "../program/syntax.js";
import { marker as ownMarker } from "./markers.js";
import { MARKER } from "./snippets.js";
import { typeCopyOf } from "./source-copy.js";
import type { SpellingContext, SpellingOptions } from "./spelling-context.js";
import { definitionText, isFaithful, SpellingPrinter, TOO_LARGE } from "./spelling-printer.js";

const READABLE_LENGTH = 300;
/** A computed type with more parts than this is copied from its source, where that can be done. */
const MANY_PARTS = 200;
/** One with more than this would exhaust the compiler. Its witness is inconclusive, and says why. */
const MAX_COMPUTED_PARTS = 1000;

/** Goes as deep into internal types as stays readable. */
export function spell(context: SpellingContext, type: Type, options: SpellingOptions): string {
  const isGeneric = Boolean(context.typeParameters?.length);
  if (context.scope.size > 0) {
    const start = new SpellingPrinter(context, { ...options, maxParts: MANY_PARTS }, 1);
    const first = start.printDefinition(type, options.self, options.optional ?? false);
    if (start.hasComputed && isGeneric) return spellAsGeneric(context, type, options);
    const copy =
      start.hasComputed && !isFaithful(first) && copyOf(context, type, new SpellingPrinter(context, options));
    if (copy) return copy;
  }
  let best = "";
  for (const depth of [1, 2, 3]) {
    const printer = new SpellingPrinter(context, options, depth);
    const text = printer.printDefinition(type, options.self, options.optional ?? false);
    if (printer.hasComputed && isGeneric) return spellAsGeneric(context, type, options);
    if (best && text.replace(MARKER, "$1").length > READABLE_LENGTH) break;
    best = text;
    if (!printer.truncated || text.length > READABLE_LENGTH) break;
  }
  return best;
}

/** A conditional type distributes, and a mapped one keeps lists and modifiers, only over a true type parameter. */
function spellAsGeneric(context: SpellingContext, type: Type, options: SpellingOptions): string {
  const { entry, scope, typeParameters = [] } = context;
  const { self, fidelity, optional = false } = options;
  const alias = self && self.flags & SymbolFlags.TypeAlias ? self : undefined;
  // The copy of an alias is exact, so a reading and a writing share it.
  const identity = `generic ${type.id} ${self?.id} ${alias ? "" : fidelity} ${optional} ${typeParameters.map(({ id }) => id)}`;
  const name = ownMarker(entry, identity, `Old${self?.name ?? "Type"}`, (marker) => {
    const copy = alias && { of: alias, name: marker };
    const inner = { ...context, scope: new Map(), copy, readsAny: true };
    const written = (printer: SpellingPrinter): string =>
      printer.generic(typeParameters, (head) => `${head} = ${printer.printDefinition(type, self, optional)}`, false);
    const isWhole =
      copy &&
      type === entry.version.types.declaredType(copy.of) &&
      typeParameters.length === entry.version.types.typeParametersOf(copy.of).length;
    const text = copy
      ? definitionText(inner, isWhole ? copy.of : undefined, written)
      : genericText(inner, type, { ...options, minimal: false }, written);
    return { kind: "declaration", text: `type ${marker}${text};` };
  });
  return name + angled(typeParameters.map(({ id }) => scope.get(id) ?? "any"));
}

function copyOf({ entry, written }: SpellingContext, type: Type, printer: SpellingPrinter): string | undefined {
  return written?.nodes.map((node) => typeCopyOf(entry, node, type, printer)).find(Boolean);
}

function genericText(
  context: SpellingContext,
  type: Type,
  options: SpellingOptions,
  written: (printer: SpellingPrinter) => string,
): string {
  const small = written(new SpellingPrinter(context, { ...options, maxParts: MANY_PARTS }));
  if (isFaithful(small)) return small;
  const printer = new SpellingPrinter(context, { ...options, maxParts: MAX_COMPUTED_PARTS });
  const withCopy = (head: string): string => {
    const copy = copyOf(context, type, printer);
    return copy === undefined ? "" : `${head} = ${copy}`;
  };
  const text = printer.generic(context.typeParameters ?? [], withCopy, false) || written(printer);
  return text.includes(TOO_LARGE) ? ` = ${TOO_LARGE}` : text;
}

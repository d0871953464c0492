// Variations of a reading or a writing, for what is gone though the types are still assignable.
import { TypeFlags } from "../../../compiler/typescript.js";
import { type Loss, lostOptionOf, lostReadableOf } from "../../diff/lost-options.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { lostElementOf } from "../../diff/tuple-lengths.js";
import type { Typed } from "../../model/place.js";
import { isOptional, unionMembersOf } from "../../model/typed.js";
import { propertyKey } from "../../program/syntax.js";
import { discriminatorOf } from "../../types/variants.js";
import { readerOf, writerOf } from "../access-code.js";
import { literalKeyOf } from "../keys.js";
import { literalOf } from "../literal.js";
import { marker } from "../markers.js";
import { fill } from "../snippets.js";
import { standInsFor } from "../stand-ins.js";
import { fillerOf } from "../values.js";

/** `[a]` fits where `[a, b?]` is expected, so only reading `b` shows that it is gone. */
export function orLostElement(place: Typed, read: string, usual: string): string {
  const lost = lostElementOf(place);
  if (!lost) return usual;
  return marker(place, "lost element", "code", () => ({
    kind: "choice",
    group: "lost element",
    options: [usual, `void ${read}${isOptional(place) ? "!" : ""}[${lost.index}];`],
    standIns: () => standInsFor(place, lost.given),
  }));
}

/** `undefined` and `never` fit where a `Row | undefined` is expected, and so does a type that lacks an optional member. */
export function orLostMember(place: Typed, read: string, usual: string): string {
  const [other, lost] = [counterpartOf(place), lostReadableOf(place)];
  const use = other && isEmpty(other) && !isEmpty(place) ? `${read}?.toString()` : lost && readerOf(lost);
  if (!use) return usual;
  return marker(place, "lost member", "code", () => ({
    kind: "choice",
    group: "lost member",
    options: [usual, `void ${use};`],
  }));
}

function isEmpty(place: Typed): boolean {
  return unionMembersOf(place).every(({ flags }) => flags & (TypeFlags.Nullable | TypeFlags.Void | TypeFlags.Never));
}

/** A declared value may have members that its place does not know. A literal may not. */
export function orLostOption(place: Typed, usual: string): string {
  const loss = lostOptionOf(place);
  if (!loss) return usual;
  return marker(place, "lost option", "code", () => ({
    kind: "choice",
    group: "lost option",
    options: [usual, settingOf(loss)],
  }));
}

/** A literal is held against all the variants of a union, unless its tag picks one. */
function settingOf({ key, variant }: Loss): string {
  const step = variant?.part.route.at(-1);
  const tag = variant && step?.kind === "variant" && discriminatorOf(variant.version, step.union, step.variant);
  if (!tag) return fill(writerOf(key) as string, fillerOf(key));
  const entries = [`...${literalOf(key.parent)}`, `${propertyKey(tag.name)}: ${tag.literal}`];
  return fill(writerOf(key.parent) as string, `{ ${entries.join(", ")}, ${literalKeyOf(key)}: ${fillerOf(key)} }`);
}

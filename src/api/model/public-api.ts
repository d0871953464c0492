import { ModifierFlags } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { commonTags, hasModifier } from "../program/nodes.js";
import { nodesOf, tagsOf } from "./declarations.js";
import { isImportable } from "./items.js";
import { membersOf } from "./members.js";
import type { Member, Place, Shape } from "./place.js";
import { extendedFor, itemOf } from "./shapes.js";
import { constructorVisibilityOf } from "./signatures.js";

/** Whether users may rely on it: neither it nor anything around it is private or has a non-public tag. */
export const isPublicApi: (place: Place) => boolean = lazy(
  (place: Place) => (!place.parent || isPublicApi(place.parent)) && isAccessible(place) && !isTaggedNonPublic(place),
);

export function isTaggedNonPublic(place: Place): boolean {
  return place.version.isNonPublic(tagsOf(place));
}

/** Whether downstream code has a way to it, tags aside. */
function isAccessible(place: Place): boolean {
  if (place.kind === "Item") return isImportable(place);
  if (place.kind !== "Member" && place.kind !== "Signature") return true;
  if (place.kind === "Member" && !place.facts.isNameable) return false;
  const visibility = place.kind === "Member" ? place.facts.visibility : constructorVisibilityOf(place);
  return visibility === "public" || (visibility === "protected" && isSubclassable(place.parent));
}

export function isTaggedSealed(shape: Shape): boolean {
  const item = itemOf(shape);
  return (item ? tagsOf(item) : commonTags(nodesOf(shape))).includes("sealed");
}

/** Whether outsiders cannot, or may not, write a value of it. */
export const isSealed = lazy((shape: Shape): boolean => {
  const isHidden = ({ facts }: Member): boolean =>
    !facts.optional && (facts.visibility !== "public" || !facts.isNameable);
  return isTaggedSealed(shape) || membersOf(shape).some(isHidden);
});

export const isSubclassable = lazy((shape: Shape): boolean => {
  const [base, { types }] = [extendedFor(shape), shape.version];
  if (!base || isTaggedSealed(shape)) return false;
  const { constructs } = types.structureOf(base.kind === "Item" ? types.typeOf(base.symbol) : base.part.type);
  return !constructs.some(({ node }) => hasModifier(node, ModifierFlags.Private));
});

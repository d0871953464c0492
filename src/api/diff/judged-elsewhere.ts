import { SymbolFlags, type TsSymbol, type Type } from "../../compiler/typescript.js";
import { lazy } from "../../remember.js";
import { baseNameOf, basesOf, partsJoinedIn, sourcesOf } from "../model/bases.js";
import { contributes, sees } from "../model/entry-points.js";
import { isHiddenByInterop, isResolved, isType } from "../model/items.js";
import { isOfList } from "../model/members.js";
import {
  type Base,
  entryOf,
  type IndexSignature,
  type Item,
  type Member,
  type Place,
  type Shape,
  type Signature,
} from "../model/place.js";
import { isClass, isOnPath, isStatic, itemOf, opaqueNameOf } from "../model/shapes.js";
import { firstArgumentOf, listsEvents } from "../program/frameworks.js";
import { isSame } from "../program/nodes.js";
import { sortOf } from "../types/variants.js";
import { isAccepted, isProduced } from "../usage/reach.js";
import { isKeptBase } from "./canonical.js";
import { otherVersionHasKind } from "./moves.js";
import { counterpartOf, inBaseline } from "./pairing/counterpart.js";

/** Whether the difference from the counterpart, if any, is some other place's to report. */
export function isJudgedElsewhere(place: Place): boolean {
  const other = counterpartOf(place);
  switch (place.kind) {
    // An import that does not resolve has a warning of its own.
    case "Item":
      return (
        isHiddenByInterop(inBaseline(place)) || (other?.kind === "Item" && !(isResolved(place) && isResolved(other)))
      );
    // An item that is no type any more has lost them all at once.
    case "TypeParameter": {
      const owner = counterpartOf(place.parent);
      return place.parent.kind === "Item" && !(owner?.kind === "Item" && isType(owner));
    }
    // The members of namespaces and enums are items. Whether it is a value at all is the item's own matter.
    case "Value":
      return !other || ["Namespace", "Enum"].includes(inBaseline(place.parent).itemKind);
    // Two enums are compared by their members.
    case "Definition":
      return !other || (place.parent.itemKind === "Enum" && counterpartOf(place.parent)?.itemKind === "Enum");
    case "Shape":
      return (
        other?.kind !== "Shape" || isKnownShape(inBaseline(place), place.version.side === "baseline" ? other : place)
      );
    case "Base":
      return !place.isDirect || isStatic(place.parent);
    case "Member":
      return isForeignMember(place) && (other?.kind !== "Member" || isForeignMember(other));
    case "IndexSignature":
      return isForeignIndex(place) && (other?.kind !== "IndexSignature" || isForeignIndex(other));
    // An overload that a base gains or loses is the base's.
    case "Signature":
      if (other || isStatic(place.parent) || !otherVersionHasKind(place)) return false;
      return basesOf(place.parent).some((base) => declaresSignature(base, place));
    default:
      return false;
  }
}

function isKnownShape(before: Shape, after: Shape): boolean {
  const [old, next] = [opaqueNameOf(before), opaqueNameOf(after)];
  if (before.part.isForeign || (old !== "" && old === next) || (isOnPath(before) && isOnPath(after))) return true;
  if (old === "" || next === "") return false;
  // An input that widens to its base, or a result that narrows to a subtype, is the same type seen from further off.
  const extend = (sub: Shape, name: string): boolean =>
    basesOf(sub).some((base) => `type ${baseNameOf(base)}` === name);
  return (extend(before, next) && !isProduced(before)) || (extend(after, old) && !isAccepted(before));
}

/** Whether this version has it from a base that the other has too, or from a namespace whose items have places. */
const isForeignMember = lazy((member: Member): boolean => {
  const [item, { symbol }] = [itemOf(member.parent), member.facts];
  const isOfNamespace = !(symbol.flags & (SymbolFlags.ClassMember | SymbolFlags.EnumMember));
  if (item && isOfNamespace && item.symbol.flags & SymbolFlags.Module) return true;
  if ((item?.extension && isOwnersMember(member, item)) || isKeptListMethod(member)) return true;
  const isKeptPart = (part: Type): boolean =>
    basesOf(member.parent).some((base) => base.type === part && isKeptBase(base));
  if (!partsJoinedIn(member).every(isKeptPart)) return false;
  const isListing = listsEvents(member.version, symbol);
  return sourcesOf(member).some(
    (base) => isKeptBase(base) || isKeptComponent(base) || (isListing && counterpartOf(base)),
  );
});

/** A type that extends a list, or maps one, is judged by its elements, as a plain list is. */
function isKeptListMethod(member: Member): boolean {
  return member.facts.isMethod && counterpartOf(member) !== null && isOfList(member);
}

/** What a global or an augmentation has whether or not the package adds to it. The types that it names there are its own. */
function isOwnersMember(member: Member, item: Item): boolean {
  const [entry, { symbol }] = [entryOf(member), member.facts];
  if (contributes(entry, symbol) || symbol.declarations.length === 0) return false;
  if (member.version.fileOf(symbol)?.dependency !== null || !sees(entry, symbol)) return true;
  const declarer = symbol.getParent();
  return declarer !== undefined && isSame(declarer, item.symbol);
}

/** Whether its props are judged at a signature that takes them, which is where users pass them. */
function isKeptComponent(base: Base): boolean {
  const { version, name, type, parent } = base;
  if (!firstArgumentOf(version, name.symbol) || !counterpartOf(base)) return false;
  if (!isClass(parent)) return sortOf(version, type) === "function";
  const { types } = version;
  const [props] = types.argumentsOf(type);
  const { constructs } = types.structureOf(types.typeOf(parent.part.type.getSymbol() as TsSymbol));
  return constructs.some(({ parameters: [first] }) => first?.type === props);
}

function isForeignIndex({ parent, info }: IndexSignature): boolean {
  const has = ({ type }: Base): boolean =>
    type.getIndexInfos().some(({ keyType, valueType }) => keyType === info.keyType && valueType === info.valueType);
  return basesOf(parent).some((base) => isKeptBase(base) && has(base));
}

/** Whether a signature is a base's own, and both versions export that base and take it over alike. */
function declaresSignature(base: Base, { facts: { node } }: Signature): boolean {
  if (!node || base.version.originOf(base.name.symbol) !== "public" || !isKeptBase(base)) return false;
  const { calls, constructs } = base.version.types.structureOf(base.type);
  return [...calls, ...constructs].some((each) => each.node === node);
}

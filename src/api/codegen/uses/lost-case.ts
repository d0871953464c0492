import { type Type, TypeFlags } from "../../../compiler/typescript.js";
import { canonicalOf } from "../../diff/canonical.js";
import { unmatchedOf } from "../../diff/contrasts.js";
import { counterpartOf } from "../../diff/pairing/counterpart.js";
import { isAbstractMember } from "../../model/members.js";
import { ancestorsOf, type Shape, type Typed } from "../../model/place.js";
import { declaredAs, shapeDiscriminantOf, shapesIn } from "../../model/shapes.js";
import { unionMembersOf } from "../../model/typed.js";
import { literalText } from "../../program/literal-text.js";
import { isProduced } from "../../usage/reach.js";
import { readerOf } from "../access-code.js";
import { controlled } from "../markers.js";

/** A statement that tests its value for a literal or a tagged variant that the counterpart lacks. */
export function lostCaseUseOf(place: Typed): string | null {
  const other = counterpartOf(place);
  if (!other || canonicalOf(place) === canonicalOf(other) || !isProduced(place)) return null;
  // Subclasses write what an abstract member gives, and that is the graver break.
  if ([place, ...ancestorsOf(place)].some((each) => each.kind === "Member" && isAbstractMember(each))) return null;
  const test = literalTestOf(place) ?? variantTestOf(place, other);
  return controlled(place, test && `void ${test};`, "lost case", () => `void ${readerOf(place)};`);
}

function literalTestOf(place: Typed): string | null {
  const isPlain = ({ flags }: Type): boolean =>
    (flags & TypeFlags.StringOrNumberLiteral) !== 0 && !(flags & TypeFlags.EnumLiteral);
  const lost = unionMembersOf(place).some(isPlain) ? unmatchedOf(place).find(isPlain) : undefined;
  return lost?.isLiteralType() ? `(${readerOf(place)} === ${literalText(lost.value)})` : null;
}

function variantTestOf(place: Typed, other: Typed): string | null {
  const unpaired = shapesIn(place).filter((each) => !counterpartOf(each) && shapeDiscriminantOf(each) !== "");
  const kept = new Set(unpaired.length > 0 ? shapesIn(other).map(shapeDiscriminantOf) : []);
  const lost = unpaired.find((each) => !kept.has(shapeDiscriminantOf(each)) && !isLostExport(each));
  return lost ? readerOf(lost) : null;
}

/** That has a finding of its own. */
function isLostExport(shape: Shape): boolean {
  const symbol = shape.part.publicName ? undefined : declaredAs(shape);
  return symbol !== undefined && shape.version.names.isExported(symbol, "type");
}

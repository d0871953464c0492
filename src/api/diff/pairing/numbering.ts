import type { TsSymbol } from "../../../compiler/typescript.js";
import { lazy } from "../../../remember.js";
import { ancestorsOf, type Place, type Signature, type TypeParameter } from "../../model/place.js";
import { typeParametersAround, typeParametersOf } from "../../model/type-parameters.js";
import { qualifiedName } from "../../program/qualified-name.js";
import { type CanonicalOptions, canonicalSignature } from "../../types/canonical-printer.js";
import type { Version } from "../../types/version.js";
import { versionsOf } from "../versions.js";
import { linkedTo } from "./links.js";

/** How canonical forms are printed at a place. The type parameters around it must have been paired. */
export const formOptionsAt = lazy(
  (place: Place): Required<Pick<CanonicalOptions, "scope" | "summaryOf">> => ({
    scope: new Map(typeParametersAround(place).map((each) => [each.type.id, labelOf(each)])),
    summaryOf,
  }),
);

/** It numbers its own type parameters as they stand, so overloads can be paired by it. */
export const signatureFormOf = lazy((signature: Signature) =>
  canonicalSignature(signature.version, signature.facts, formOptionsAt(signature.parent)),
);

/** `T0` for an item's first, and `S2.0` for that of a signature inside another. Counterparts have the same. */
const labelOf = lazy((parameter: TypeParameter): string => {
  const { parent, position, version } = parameter;
  if (parent.kind === "Item") return `T${position}`;
  const level = ancestorsOf(parameter).filter(({ kind }) => kind === "Signature").length;
  const other = linkedTo(parent);
  const unused = position + (other ? typeParametersOf(other).length : 0);
  const number = version.side === "baseline" ? position : (linkedTo(parameter)?.position ?? unused);
  return `${parent.invocation === "construct" && level === 1 ? "T" : `S${level}.`}${number}`;
});

function summaryOf(version: Version, symbol: TsSymbol): string | undefined {
  if (!versionsOf(version).changes.isSkipped(version, symbol)) return undefined;
  return `unchanged ${version.fileOf(symbol)?.name} ${qualifiedName(symbol).join(".")}`;
}

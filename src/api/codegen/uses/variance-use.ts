import type { TypeParameter } from "../../model/place.js";
import { typeParametersOf } from "../../model/type-parameters.js";
import { angled } from "../../program/syntax.js";
import { varianceOf } from "../../usage/variance.js";
import { declared, later, localName } from "../markers.js";
import { typeReferenceTo } from "../references.js";
import { standInOf } from "../stand-ins.js";

/** Statements that use an instance with a more specific argument for one with a wider, or the reverse, as its variance allows. */
export function varianceUseOf(parameter: TypeParameter): string | null {
  const [{ parent }, variance] = [parameter, varianceOf(parameter)];
  if (parent.kind !== "Item" || variance === "invariant" || variance === "unknown") return null;
  return later(parameter, "variance", () => {
    const instance = (suffix: string): string =>
      typeReferenceTo(parent) +
      angled(typeParametersOf(parent).map((each) => standInOf(each) + (each === parameter ? suffix : "")));
    const [wide, specific] = [instance(""), instance(" & { extra: string }")];
    const assign = (name: string, to: string, value: string, from: string): string =>
      `const ${localName(parameter, name)}: ${to} = ${declared(parameter, value, value, () => from)};`;
    return [
      ...(variance === "contravariant" ? [] : [assign("widened", wide, "specific", specific)]),
      ...(variance === "covariant" ? [] : [assign("narrowed", specific, "wide", wide)]),
    ].join("\n");
  });
}

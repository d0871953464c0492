import type { Type } from "../../../compiler/typescript.js";
import type { Version } from "../version.js";

/** Its name in the standard library, or else nothing. */
export function utilityOf(version: Version, type: Type): string {
  const [name] = version.types.namesOf(type);
  return name && version.originOf(name.symbol) === "library" ? name.symbol.name : "";
}

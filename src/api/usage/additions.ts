// Interfaces of others that the package adds to. Their owners' code says how they are used, and is not searched in full.
import type { TsSymbol } from "../../compiler/typescript.js";
import type { Version } from "../types/version.js";
import { hasMethods } from "./has-methods.js";
import type { Role } from "./role.js";

const NAMED_LIKE_OPTIONS = /(Options|Config|Configuration|Settings|Params|Props)$/;

/** Whether users write whole values of such an interface, going by its name. They read a theme as well. */
export function isNamedLikeInput(name: string): boolean {
  return NAMED_LIKE_OPTIONS.test(name) || name.endsWith("Theme");
}

/** What users do with what the package has added. Undefined where it has added nothing, or nothing is known. */
export function rolesOfAddition(version: Version, symbol: TsSymbol): readonly Role[] | undefined {
  const owners = symbol.declarations.map(({ path }) => version.loaded.files.at(path)?.dependency);
  if (!owners.includes(null)) return undefined;
  // Users write these as tags, whether the package adds to a framework's or is the framework.
  if (symbol.name === "IntrinsicElements") return ["accepted", "written"];
  if (!version.extensions.around(symbol).some(Boolean)) return undefined;
  if (owners.includes(undefined) && symbol.name.endsWith("EventMap")) return ["produced"];
  if (!owners.some(Boolean)) return undefined;
  if (hasMethods(version, symbol)) return ["produced", "yielded"];
  return NAMED_LIKE_OPTIONS.test(symbol.name) ? ["accepted", "written", "produced"] : undefined;
}

import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { otherPackageOf } from "../../api/diff/versions.js";
import { baseNameOf } from "../../api/model/bases.js";
import type { Base } from "../../api/model/place.js";
import { declarationOf } from "../../api/model/shapes.js";
import type { Version } from "../../api/types/version.js";
import { lazy, remember } from "../../remember.js";
import type { Labels, Suspect } from "../rule.js";

/** One base of one declaration that is exported under several names, or a base that all have lost because it is gone. */
export function sameBase({ place, candidate: { lint } }: Suspect): Labels {
  if (place.kind !== "Base") return {};
  if (isGone(place)) return { shares: [`${lint} extends ${baseNameOf(place)}`] };
  const subtype = declarationOf(place.parent);
  return ["", "mapped"].includes(subtype) ? {} : { shares: [`${lint} ${subtype} extends ${baseNameOf(place)}`] };
}

const goneNamesOf = lazy((_: Version) => new Map<string, boolean>());

/** Whether no file of the current version has its name. */
function isGone(base: Base): boolean {
  const {
    version,
    name: { symbol },
  } = base;
  if (version.side !== "baseline" || !version.fileOf(symbol) || counterpartOf(base)) return false;
  const { files } = otherPackageOf(version).version.loaded;
  return remember(goneNamesOf(version), symbol.name, () => !files.all.some(({ text }) => text.includes(symbol.name)));
}

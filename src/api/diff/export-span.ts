import { lazy } from "../../remember.js";
import { nodesOf, spanOf } from "../model/declarations.js";
import { aliasNodesOf } from "../model/items.js";
import type { Item } from "../model/place.js";
import { identityOf } from "../program/nodes.js";
import type { Span } from "../program/span.js";
import type { Version } from "../types/version.js";
import { lostStars } from "./lost-stars.js";
import { otherPackageOf } from "./versions.js";

const lostStarsOf = lazy((version: Version) => lostStars(version, otherPackageOf(version).version));

/** The re-export, if the other version still has the declaration. Otherwise the declaration. */
export function exportSpanOf(item: Item): Span {
  const { version, symbol, name } = item;
  const file = version.fileOf(symbol);
  const kept = file && otherPackageOf(version).version.fileNamed(file.name);
  if (!kept?.mentions(nodesOf(item)[0]?.name?.text ?? name)) return spanOf(item);
  const star = lostStarsOf(version).find(({ exported }) => exported.has(`${name} ${identityOf(symbol)}`));
  return version.spanOf(star?.node ?? aliasNodesOf(item)[0]) ?? spanOf(item);
}

import { counterpartOf } from "../../api/diff/pairing/counterpart.js";
import { versionsOf } from "../../api/diff/versions.js";
import { nodesOf } from "../../api/model/declarations.js";
import { entryOf } from "../../api/model/place.js";
import type { Extension } from "../../api/program/extensions.js";
import type { Labels, Suspect } from "../rule.js";

/** All that went with one `declare module` or `declare global`, which an entry point no longer loads. */
export function lostExtension({ place }: Suspect): Labels {
  if ((place.kind !== "Item" && place.kind !== "Member") || place.version.side !== "baseline") return {};
  const entry = entryOf(place);
  if (entry.extensions.length === 0 || counterpartOf(place)) return {};
  const [node] = nodesOf(place);
  const block = entry.extensions.findLast(
    ({ file, pos, end }) => node?.getSourceFile().path === file.tree.path && pos <= node.pos && node.end <= end,
  );
  if (!block || block.kind === "ambient") return {};
  const { changes } = versionsOf(place.version);
  const names = new Set(block.declarations.map(({ name }) => name?.text));
  // It may have moved to a new file.
  const succeedsIt = ({ kind, name, file, declarations }: Extension): boolean =>
    changes.arePaired(block.file, file)
      ? kind === block.kind && name?.text === block.name?.text
      : !place.version.filesByName.has(file.name) && declarations.some((each) => names.has(each.name?.text));
  if (counterpartOf(entry)?.extensions.some(succeedsIt)) return {};
  return { shares: [`unloaded ${place.version.originalOf(block.file).name} ${block.name?.text}`] };
}

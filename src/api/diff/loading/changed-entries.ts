import { lazy } from "../../../remember.js";
import type { Package } from "../../model/place.js";
import { type Limit, type Versions, versionsOf } from "../versions.js";
import { freshnessIn } from "./freshness.js";
import { newFaultsOf } from "./new-faults.js";
import { newNeedsOf } from "./new-needs.js";
import { codeOf, otherEntryOf, type RuntimeEntry, runtimeEntriesOf, targetOf } from "./runtime-entries.js";
import { lostExportsOf } from "./runtime-exports.js";

/** The entry points that lead elsewhere or to other code than in the other version, or that have lost something. */
export const comparedEntriesOf = lazy((pkg: Package): RuntimeEntry[] => {
  const versions = versionsOf(pkg.version);
  return pkg === versions.baseline ? comparedOfBaseline(versions) : comparedOfBaseline(versions).map(otherEntryOf);
});

const comparedOfBaseline = lazy((versions: Versions): RuntimeEntry[] =>
  runtimeEntriesOf(versions.baseline).filter((entry) => {
    const next = otherEntryOf(entry);
    if (!versions.skips || !next.module || targetOf(entry) !== targetOf(next)) return true;
    if (freshnessIn(versions, entry.environment).isChanged(next.module)) return true;
    return [newFaultsOf, newNeedsOf, lostExportsOf].some((of) => of(entry).length > 0);
  }),
);

/** The files of the current version that had to be read, and could not be. Nothing is read for this. */
export function unreadFilesOf({ current }: Versions): Limit[] {
  const code = codeOf(current);
  return [...code.scriptsRead].flatMap(([path, script]) => {
    const failure = script
      ? script.failure
      : code.layout.hasFile(path)
        ? "it cannot be opened, or is too large"
        : undefined;
    const message = `what it loads and exports was not compared, since it could not be parsed: ${failure}`;
    return failure ? { kind: "unread-code", entry: current.version.loaded.importName, path, message } : [];
  });
}

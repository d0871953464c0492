import { loadPackageDiff } from "../../api/diff/package-diff.js";
import { describeTrees } from "../../harness/explore/describe-trees.js";
import { findEntryPoints, findPlaces } from "../../harness/explore/find-places.js";
import { placeTrees } from "../../harness/explore/place-tree.js";
import { withScratch } from "../../harness/pack/scratch.js";
import { openWorkbench } from "../../harness/pairs/workbench.js";
import { UserError } from "../../user-error.js";
import { enterPack, type PackOption, print, terminalStyle } from "../authoring-terminal.js";
import { querySubject, type SubjectFlags } from "../query-subject.js";

interface Flags extends PackOption, SubjectFlags {
  entry?: string;
  depth?: string;
  all?: boolean;
  format: "text" | "json";
}

/** It only shortens the listing, which says where. */
const DEPTH_UNDER_PATH = 12;
const WIDEST = 120;

export async function places(path: string | undefined, flags: Flags): Promise<void> {
  const pack = enterPack(flags);
  if (!flags.pair && !flags.package && !flags.baseline) {
    throw new UserError("there is nothing to list", {
      help: "add --pair NAME, --package SOURCE, or --baseline SOURCE",
    });
  }
  if (flags.depth !== undefined && !/^\d+$/.test(flags.depth)) {
    throw new UserError(`"${flags.depth}" is no depth`, { help: "give a whole number, such as --depth 3" });
  }
  const all = flags.all ?? false;
  const brief = path === undefined && flags.depth === undefined && !all;
  const depth = Number(flags.depth ?? (path === undefined ? 1 : DEPTH_UNDER_PATH));

  const trees = await withScratch(async (scratch) => {
    const bench = openWorkbench(scratch.folder());
    try {
      const versions = await querySubject(flags, { pack, bench, scratch });
      const diff = loadPackageDiff(bench.compiler(), versions.old, versions.new);
      return diff.guard(() => {
        const entries = findEntryPoints(diff, flags.entry);
        const roots = path === undefined ? entries : findPlaces(diff, entries, path);
        const compared = new Set(flags.package ? [] : Object.values(diff.comparison.places).flat());
        return placeTrees(roots, { depth, all, compared });
      });
    } finally {
      bench.close();
    }
  });
  const columns = Math.min(terminalStyle().columns ?? WIDEST, WIDEST);
  print(flags.format === "json" ? [JSON.stringify(trees, null, 2)] : describeTrees(trees, { all, brief, columns }));
}

import { LINT_EXTENSION } from "../../lint/lint-sources.js";
import { namesIn } from "../pack/files.js";
import type { Pack } from "../pack/pack.js";
import { listLints } from "../pack/pack-lints.js";
import type { Problem } from "../pack/problem.js";

/** Files that belong to no lint. They would go stale unseen, or be taken for a lint that runs. */
export function findStrays(pack: Pack): Problem[] {
  const ids = new Set(listLints(pack).map(({ id }) => id));
  const names = (folder: string): string[] => namesIn(folder).filter((name) => !/~$|^#.*#$|^Thumbs\.db$/.test(name));
  const help = "delete it if its lint is gone; `semver-witness rename-lint` renames a lint with all its files";
  return [
    ...names(pack.lints)
      .filter((name) => !LINT_EXTENSION.test(name))
      .map((name) => ({ message: `lints/${name}: not a lint`, help: "name it <id>.yaml, or move it out of lints/" })),
    ...names(pack.snapshots)
      .filter((name) => !name.endsWith(".json5") || !ids.has(name.slice(0, -".json5".length)))
      .map((name) => ({ message: `test-outputs/${name}: the snapshot has no lint`, help })),
    ...names(pack.witnesses)
      .filter((name) => !ids.has(name))
      .map((name) => ({ message: `witnesses/${name}: the witnesses have no lint`, help })),
  ];
}

import type { PackageDiff } from "../api/diff/package-diff.js";
import type { RegistryAccess } from "../packages/registry/npm-client.js";
import type { Run } from "../packages/run.js";
import type { Workplace } from "../prove/apart/workplace.js";
import { UserError } from "../user-error.js";
import type { WorkOptions } from "./check-options.js";
import type { Budget } from "./supervise/budget.js";

/** Where a check tries the witnesses of Node and of whole projects. */
export function workplaceOf(
  { run, budget, options }: { run: Run; budget: Budget; options: WorkOptions },
  access: RegistryAccess | undefined,
  { oldestCompiler }: PackageDiff,
): Workplace {
  return {
    folder: run.scratch.folder,
    supervision: budget.supervision,
    runsWitnesses: options.runWitnesses === true,
    async compiler(version) {
      const { olderCompiler } = await import("../packages/older-compiler.js");
      const found = await run.once(`typescript ${version} ${access?.project}`, () =>
        olderCompiler(version, access, run),
      );
      if ("directory" in found || !oldestCompiler?.isConfigured) return found;
      throw new UserError(`cannot check with TypeScript ${version}: ${found.missing}`, {
        help: "name another release with --typescript or `typescript` in the config, or allow downloads",
      });
    },
  };
}

import type { Lint } from "../lint/lint.js";
import { realPath } from "../packages/paths.js";
import { manifestOrEmpty } from "../packages/read-manifest.js";
import { findWorkspace } from "../packages/workspace/find-workspace.js";
import type { CheckOptions } from "./check-options.js";
import { configuredLints } from "./config/configured-lints.js";
import { projectConfig } from "./config/project-config.js";
import { nearestProject } from "./locate-current.js";

/** Every lint that a check in the working directory would know, at the level that the config gives it. */
export async function projectLints(options: Pick<CheckOptions, "cwd" | "config" | "packs">): Promise<Lint[]> {
  const cwd = realPath(options.cwd ?? ".");
  const directory = nearestProject(cwd);
  const name = String(manifestOrEmpty(directory).name);
  const here = { origin: "work-tree", directory, workspace: await findWorkspace(directory) } as const;
  const config = await projectConfig(here, [name], options, cwd);
  return configuredLints(config.layersFor(name), (_, work) => work());
}

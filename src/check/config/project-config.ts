import { resolve } from "node:path";
import { DEFAULT_LIMITS, type Limits } from "../../compiler/supervision.js";
import type { LocatedPackage } from "../../packages/located-package.js";
import { ancestors, isInNodeModules } from "../../packages/paths.js";
import { manifestOrEmpty } from "../../packages/read-manifest.js";
import { findWorkspace, type Member } from "../../packages/workspace/find-workspace.js";
import { closest } from "../../suggest.js";
import { UserError } from "../../user-error.js";
import type { CheckOptions } from "../check-options.js";
import type { ConfigFile } from "./config-file.js";
import type { Layer } from "./layer.js";
import { optionsLayer } from "./options-layer.js";
import { configNamesIn, findConfig, readConfig } from "./read-config.js";

type Folder = Pick<LocatedPackage, "origin" | "directory" | "workspace">;

export interface ProjectConfig {
  /** Workspace defaults, the override by name, the package's own config, the command line. Throws for a bad config. */
  layersFor(name: string): Layer[];
  limits: Limits;
}

/** `names` are the packages of this run. */
export async function projectConfig(
  current: Folder,
  names: readonly string[],
  options: CheckOptions,
  cwd: string,
): Promise<ProjectConfig> {
  const home = await homeOf(current, names, cwd);
  const members = home?.members ?? [];
  const fromFlag = options.config === undefined ? undefined : await readConfig(resolve(cwd, options.config), cwd);
  const shared = fromFlag ?? (home && (await findConfig(home.root, cwd)));
  const known = [...names, ...members.map(({ manifest }) => String(manifest.name)), home?.name ?? ""];
  // A member whose manifest cannot be read has no name to compare with.
  if (shared && !fromFlag && members.every(({ manifest }) => manifest.name)) checkOverrides(shared, known);

  const own = new Map<unknown, ConfigFile | UserError | undefined>();
  for (const { directory, manifest } of fromFlag ? [] : members) {
    own.set(manifest.name, await memberConfig(directory, cwd));
  }

  const isPartial = members.some(({ manifest }) => !manifest.private && !names.includes(String(manifest.name)));
  const defaults = shared && { ...layerOf(shared, []), isOfOnePackage: false, reachesBeyondRun: isPartial };
  const flags = optionsLayer(options, cwd);
  return {
    limits: {
      seconds: options.timeLimitSeconds ?? shared?.config.timeLimitSeconds ?? DEFAULT_LIMITS.seconds,
      megabytes: options.memoryLimitMegabytes ?? shared?.config.memoryLimitMegabytes ?? DEFAULT_LIMITS.megabytes,
    },
    layersFor(name): Layer[] {
      const file = own.get(name);
      if (file instanceof UserError) throw file;
      const override =
        shared && Object.hasOwn(shared.config.packages ?? {}, name) && layerOf(shared, ["packages", name]);
      return [defaults, override, file && layerOf(file, []), flags].filter((layer) => typeof layer === "object");
    },
  };
}

interface Home {
  root: string;
  name: string | undefined;
  members: Member[];
}

/**
 * Config can run a command, so it comes only from the user's own folders: the current version's, or else the working
 * directory's, unless that is some other package.
 */
async function homeOf(current: Folder, names: readonly string[], cwd: string): Promise<Home | undefined> {
  const home = (root: string, members: Member[] = []): Home => {
    const { name } = manifestOrEmpty(root);
    return { root, members, name: typeof name === "string" ? name : undefined };
  };
  const hasConfig = (folder: string): boolean => configNamesIn(folder).length > 0;
  const { origin, workspace, directory } = current;
  if (origin === "work-tree" && workspace) return home(workspace.root, workspace.members);
  if (origin === "work-tree" && (directory === cwd || hasConfig(directory))) return home(directory);
  // Finding a workspace loads a parser, which is wasted where there is no config.
  if (isInNodeModules(cwd) || !ancestors(cwd).some(hasConfig)) return undefined;

  const around = await findWorkspace(cwd);
  const here = home(around?.root ?? cwd, around?.members);
  const packages = [here.name, ...here.members.map(({ manifest }) => manifest.name)].filter(Boolean);
  return packages.length === 0 || names.some((name) => packages.includes(name)) ? here : undefined;
}

/** A member's bad config is that member's failure. */
async function memberConfig(directory: string, cwd: string): Promise<ConfigFile | UserError | undefined> {
  try {
    const file = await findConfig(directory, cwd);
    const key = (["packages", "timeLimitSeconds", "memoryLimitMegabytes"] as const).find(
      (name) => file?.config[name] !== undefined,
    );
    if (!file || !key) return file;
    return new UserError(`"${key}" has no effect in a member's config`, {
      place: file.placeOf([key]),
      help: "move it to the config at the workspace's root",
    });
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

function checkOverrides(file: ConfigFile, known: readonly string[]): void {
  const unknown = Object.keys(file.config.packages ?? {}).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const near = closest(unknown, known);
  throw new UserError(`the workspace has no package "${unknown}"`, {
    place: file.placeOf(["packages", unknown]),
    help: near ? `did you mean "${near}"?` : "use the name in the member's package.json",
  });
}

function layerOf({ config, directory, placeOf }: ConfigFile, under: [] | ["packages", string]): Layer {
  return {
    settings: under.length === 0 ? config : (config.packages?.[under[1]] ?? {}),
    directory,
    placeOf: (keys) => placeOf([...under, ...keys]),
    isOfOnePackage: true,
    reachesBeyondRun: false,
  };
}

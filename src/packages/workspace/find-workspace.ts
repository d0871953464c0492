import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { readText } from "../../read-text.js";
import { type Manager, managerOf } from "../package-manager.js";
import type { Manifest } from "../package-on-disk.js";
import { isRecord, parseJsonObject } from "../parse-json.js";
import { parseYamlMapping } from "../parse-yaml-mapping.js";
import { ancestors, isWithin } from "../paths.js";
import { manifestOrEmpty } from "../read-manifest.js";
import { findMembers, patternsIn } from "./find-members.js";

export interface Member {
  directory: string;
  /** Empty where the file cannot be read. That is reported when the member's turn comes. */
  manifest: Manifest;
}

export interface Workspace {
  root: string;
  manager: Manager;
  /** The root is not among them. */
  members: Member[];
  /** Ranges by catalog and package. `catalog:` alone means the one called `default`. */
  catalogs: Record<string, unknown>;
}

/** The workspace that `directory` is the root or a member of. The search ends at `top`. */
export async function findWorkspace(directory: string, top?: string): Promise<Workspace | undefined> {
  for (const root of ancestors(directory)) {
    const declared = (await pnpmWorkspace(root)) ?? (await manifestWorkspace(root)) ?? lernaWorkspace(root);
    if (declared) {
      const folders = await findMembers(root, declared.patterns, declared.manager);
      const members = withoutCopies(
        folders.map((folder) => ({ directory: folder, manifest: manifestOrEmpty(folder) })),
      );
      const isInside = root === directory || folders.includes(directory);
      const { catalog, catalogs } = declared.settings;
      if (isInside) {
        const own = {
          root,
          manager: declared.manager,
          members,
          catalogs: { default: catalog, ...(catalogs as object) },
        };
        // Under Yarn, its root may be a member of a workspace further up.
        const outer = !managerOf(root) && (await enclosing(root, top));
        return outer || own;
      }
    }
    if (root === top) break;
  }
  return undefined;
}

async function enclosing(root: string, top: string | undefined): Promise<Workspace | undefined> {
  const above = ancestors(dirname(root)).filter((folder) => top === undefined || isWithin(top, folder));
  const project = above.find((folder) => managerOf(folder) === "yarn");
  const workspace = project === undefined ? undefined : await findWorkspace(project, project);
  return workspace?.members.some((member) => member.directory === root) ? workspace : undefined;
}

interface Declared {
  manager: Manager;
  patterns: unknown;
  settings: Record<string, unknown>;
}

async function pnpmWorkspace(root: string): Promise<Declared | undefined> {
  const file = join(root, "pnpm-workspace.yaml");
  const text = existsSync(file) ? readText(file) : "";
  // A lone package may keep pnpm's settings in this file.
  if (!/\b(packages|catalogs?)["']?\s*:/.test(text)) return undefined;
  const settings = await parseYamlMapping(text, file);
  return { manager: "pnpm", patterns: settings.packages || [], settings };
}

async function manifestWorkspace(root: string): Promise<Declared | undefined> {
  const file = join(root, "package.json");
  const text = existsSync(file) ? readText(file) : "";
  if (!text.includes('"workspaces"')) return undefined;
  const manifest = parseJsonObject(text, file);
  const { workspaces } = manifest;
  if (!workspaces) return undefined;
  const yarnrc = join(root, ".yarnrc.yml");
  const ofYarn = existsSync(yarnrc) ? await parseYamlMapping(readText(yarnrc), yarnrc) : undefined;
  return {
    manager: managerOf(root) ?? "npm",
    patterns: patternsIn(workspaces),
    settings: { ...manifest, ...(isRecord(workspaces) ? workspaces : {}), ...ofYarn },
  };
}

/** Lerna keeps a list of its own, for a project whose manager knows of no workspace. */
function lernaWorkspace(root: string): Declared | undefined {
  const file = join(root, "lerna.json");
  const patterns = existsSync(file) ? parseJsonObject(readText(file), file).packages : undefined;
  return patterns ? { manager: managerOf(root) ?? "npm", patterns, settings: {} } : undefined;
}

/** A build may copy the manifest into its output, where a pattern such as `packages/**` finds it. */
function withoutCopies(members: Member[]): Member[] {
  const isCopyOf = (copy: Member, member: Member): boolean =>
    copy !== member && copy.manifest.name === member.manifest.name && isWithin(member.directory, copy.directory);
  return members.filter((copy) => !copy.manifest.name || !members.some((member) => isCopyOf(copy, member)));
}

/** What a `workspace:` range can stand for: the members, and the root. */
export function packagesOf({ root, members }: Workspace): Member[] {
  return [...members, { directory: root, manifest: manifestOrEmpty(root) }];
}

import { resolve } from "node:path";
import { isRecord } from "../parse-json.js";
import { type Member, packagesOf, type Workspace } from "./find-workspace.js";

/** The member that a `workspace:` range stands for, and what follows the member's name in it. */
export function workspaceTarget(
  name: string,
  range: string,
  directory: string,
  workspace: Workspace,
): { member: Member | undefined; wanted: string } {
  const rest = range.slice("workspace:".length);
  const all = packagesOf(workspace);
  if (/^\.\.?$/.test(rest) || (rest.includes("/") && !rest.startsWith("@"))) {
    const folders = [resolve(directory, rest), resolve(workspace.root, rest)];
    return { member: folders.flatMap((folder) => all.filter((one) => one.directory === folder))[0], wanted: "*" };
  }
  const [, target = name, wanted = rest] = /^(@?[^@]+)@(.*)$/.exec(rest) ?? [];
  return { member: all.find((member) => member.manifest.name === target), wanted };
}

/** A dependency's range as pnpm and yarn write it into the tarball. Nothing where the workspace has no such entry. */
export function publishedRange(
  name: string,
  range: string,
  directory: string,
  workspace: Workspace,
): string | undefined {
  if (range.startsWith("catalog:")) {
    const catalog = workspace.catalogs[range.slice("catalog:".length).trim() || "default"];
    const entry = isRecord(catalog) ? catalog[name] : undefined;
    return typeof entry === "string" ? entry : undefined;
  }
  if (!range.startsWith("workspace:")) return range;

  const { member, wanted } = workspaceTarget(name, range, directory, workspace);
  if (!member) return undefined;
  const { name: target, version = "0.0.0" } = member.manifest;
  const published = /^[*^~]?$/.test(wanted) ? `${wanted.replace("*", "")}${version}` : wanted;
  return target === name ? published : `npm:${target}@${published}`;
}

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { LocatedPackage } from "../packages/located-package.js";
import { projectRoot } from "../packages/package-manager.js";
import { parseJsonObject } from "../packages/parse-json.js";
import { relativePath } from "../packages/paths.js";
import { readText } from "../read-text.js";

/** The version that `changeset version` would give each package that it changes, by name. */
export async function pendingChangesets(located: LocatedPackage, cwd: string): Promise<Map<string, string>> {
  const folder = join(projectRoot(located), ".changeset");
  if (!existsSync(folder)) return new Map();
  const shownAs = relativePath(cwd, folder);
  const read = (name: string): string => readText(join(folder, name), `${shownAs}/${name}`);
  const readJson = (name: string): Record<string, unknown> | undefined =>
    existsSync(join(folder, name)) ? parseJsonObject(read(name), `${shownAs}/${name}`) : undefined;

  const names = readdirSync(folder).filter(
    (name) => /^[^.].*\.md$/.test(name) && !/^(readme|agents|claude|gemini)\.md$/i.test(name),
  );
  if (names.length === 0) return new Map();
  const files = { shownAs, config: readJson("config.json"), pre: readJson("pre.json") };
  const texts = new Map(names.map((name) => [name, read(name)]));
  return (await import("./release-plan.js")).plannedVersions({ ...files, texts }, located);
}

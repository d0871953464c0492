import { existsSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import type { Lint } from "../../lint/lint.js";
import { builtinLints, loadLints, mergeLints } from "../../lint/load-lints.js";
import { findInstalled } from "../../packages/dependencies/find-installed.js";
import { isPackageName } from "../../packages/package-name.js";
import type { Run } from "../../packages/run.js";
import { closest } from "../../suggest.js";
import { type ErrorPlace, UserError } from "../../user-error.js";
import { type Layer, setting } from "./layer.js";

/** The built-in lints and the packs', each as the layers set it. */
export async function configuredLints(layers: readonly Layer[], once: Run["once"]): Promise<Lint[]> {
  const lists = [await once("built-in lints", builtinLints)];
  for (const layer of layers) {
    for (const pack of layer.settings.packs ?? []) {
      const folder = folderOfPack(pack, layer);
      lists.push(await once(`pack ${folder}`, () => loadLints(folder, pack)));
    }
  }
  const lints = mergeLints(...lists);
  for (const layer of layers) checkNames(layer, lints);
  const isStrict = setting(layers, "preset") === "strict";
  return lints.map((lint) => {
    const isRaised = isStrict && lint.level === "warn" && lint.requiredUpdate === "major";
    const start = isRaised ? { ...lint, level: "deny" as const } : lint;
    const configured = (names: readonly Lint[]): Lint =>
      layers.reduce((each, layer) => configure(each, names, layer), start);
    const sources = lint.sources?.map((source) => {
      const { level, requiredUpdate } = configured([source.lint, lint]);
      return { ...source, level, requiredUpdate };
    });
    return { ...configured([lint]), ...(sources && { sources }) };
  });
}

/** A lint that is off still takes over findings, which are then dropped. */
export function isNeeded({ level, sources }: Lint): boolean {
  return level !== "allow" || sources !== undefined;
}

/**
 * Applies the rules that name any of `named`. Within one layer, a rule for a lint goes before those for groups, a later
 * group before an earlier, and a later one of `named` before an earlier.
 */
function configure(lint: Lint, named: readonly Lint[], { settings }: Layer): Lint {
  const rules = Object.entries(settings.lints ?? {});
  const applying = [
    ...rules.filter(([name]) => named.some(({ groups }) => groups.includes(name))),
    ...named.flatMap(({ id }) => rules.filter(([name]) => name === id)),
  ];
  const changes = applying.map(([, rule]) => (typeof rule === "string" ? { level: rule } : rule));
  const level = changes.findLast((change) => change.level)?.level ?? lint.level;
  const requiredUpdate = changes.findLast((change) => change.requiredUpdate)?.requiredUpdate ?? lint.requiredUpdate;
  const findings = changes.findLast((change) => change.findings)?.findings ?? settings.findings ?? lint.findings;
  return { ...lint, level, requiredUpdate, findings };
}

function folderOfPack(pack: string, { directory, placeOf }: Layer): string {
  const installed = isPackageName(pack) ? findInstalled(pack, directory) : undefined;
  const folder = installed ?? resolve(directory, pack);
  if (existsSync(folder)) return folder;
  throw new UserError(`cannot find the lint pack "${pack}"`, {
    place: placeOf(["packs"]),
    help: pack.startsWith(".") || isAbsolute(pack) ? "check the path" : `install it: npm install --save-dev ${pack}`,
  });
}

function checkNames({ settings, placeOf }: Layer, lints: readonly Lint[]): void {
  const ids = lints.map((lint) => lint.id);
  const names = [...ids, ...lints.flatMap((lint) => lint.groups)];
  for (const name of Object.keys(settings.lints ?? {})) {
    if (!names.includes(name)) throw unknownName("lint or group", name, names, placeOf(["lints", name]));
  }
  for (const [index, { lint }] of (settings.accept ?? []).entries()) {
    if (!ids.includes(lint)) throw unknownName("lint", lint, ids, placeOf(["accept", index, "lint"]));
  }
}

export function unknownName(kind: string, name: string, known: readonly string[], place?: ErrorPlace): UserError {
  const near = closest(name, known);
  return new UserError(`unknown ${kind} "${name}"`, {
    place,
    help: near ? `did you mean "${near}"?` : "`semver-witness list` shows them all",
  });
}

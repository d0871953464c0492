import { existsSync } from "node:fs";
import type { Lint } from "../../lint/lint.js";
import { findLintFiles, type LintFileName, type LintSource, readLintSource } from "../../lint/lint-sources.js";
import { loadLint, withSourcesIn } from "../../lint/load-lints.js";
import { didYouMean } from "../../query/errors.js";
import { UserError } from "../../user-error.js";
import { hashOf } from "./files.js";
import { commandLine, type Pack } from "./pack.js";
import { findPlaceholders } from "./placeholders.js";
import { type Problem, problemFrom } from "./problem.js";

export interface PackLint {
  lint: Lint;
  source: LintSource;
  hash: string;
}

export function listLints(pack: Pack): LintFileName[] {
  return existsSync(pack.lints) ? findLintFiles(pack.lints, "lints") : [];
}

export function findLint(pack: Pack, id: string): LintFileName {
  const files = listLints(pack);
  const file = files.find((candidate) => candidate.id === id);
  if (!file) throw noSuchLint(pack, id, files);
  return file;
}

/** A filter is a lint's id or, failing that, a part of several. With no filters, all lints are chosen. */
export function chooseLints(pack: Pack, filters: readonly string[]): string[] {
  const files = listLints(pack);
  if (files.length === 0) {
    const help = `create the first: ${commandLine(pack, "new-lint", "NAME")}`;
    throw new UserError("there are no lints to test", { place: { file: pack.lints }, help });
  }
  const ids = [...new Set(files.map(({ id }) => id))];
  const chosen = filters.flatMap((filter) => {
    // A shell completes the file's name sooner than one types the id.
    const name = filter.replace(/^.*[\\/]|\.ya?ml$/g, "");
    const matches = ids.includes(name) ? [name] : ids.filter((id) => id.includes(name));
    if (matches.length === 0) throw noSuchLint(pack, filter, files);
    return matches;
  });
  return filters.length === 0 ? ids : ids.filter((id) => chosen.includes(id));
}

/** Loads some lints of a pack. One that is unfinished or has a mistake gives problems, and does not stop the others. */
export async function loadPackLints(
  pack: Pack,
  ids: readonly string[],
): Promise<{ loaded: PackLint[]; broken: Map<string, Problem[]> }> {
  const files = listLints(pack);
  const loaded: PackLint[] = [];
  const broken = new Map<string, Problem[]>();
  let all: Promise<Lint[]> | undefined;
  const own = (): Promise<Lint[]> => (all ??= soundLints(files));
  for (const id of ids) {
    try {
      const [file = findLint(pack, id), twin] = files.filter((candidate) => candidate.id === id);
      if (twin) {
        const help = "delete or rename one of the two";
        throw new UserError(`the id "${id}" is also that of ${file.shownAs}`, { place: { file: twin.shownAs }, help });
      }
      const source = readLintSource(file);
      const placeholders = findPlaceholders({ [source.shownAs]: source.text });
      if (placeholders.length > 0) broken.set(id, placeholders);
      else {
        const lint = await withSourcesIn(await loadLint(source), own);
        loaded.push({ lint, source, hash: hashOf(source.text + (JSON.stringify(lint.sources) ?? "")) });
      }
    } catch (error) {
      broken.set(id, [problemFrom(error)]);
    }
  }
  return { loaded, broken };
}

/** A lint with a mistake reports it when it is tested itself. */
async function soundLints(files: readonly LintFileName[]): Promise<Lint[]> {
  const results = await Promise.allSettled(files.map(async (file) => loadLint(readLintSource(file))));
  return results.flatMap((result) => (result.status === "fulfilled" ? result.value : []));
}

function noSuchLint(pack: Pack, name: string, files: readonly LintFileName[]): UserError {
  const ids = files.map(({ id }) => id);
  const help = didYouMean(name, ids) ?? `create it: ${commandLine(pack, "new-lint", name)}`;
  return new UserError(`there is no lint "${name}" in lints/`, { help });
}

// One mistake in a build or in a map shows in many files and entry points. These are the names by which they are one finding.
import { posix } from "node:path";
import { lazy } from "../../../remember.js";
import { requiredFile } from "../../program/entries/runtime-target.js";
import { importableNames } from "../../runtime/export-lists.js";
import type { CodeVersion } from "./code-pair.js";
import { presenceIn } from "./lost-names.js";
import type { LoadFault } from "./new-faults.js";
import type { EngineNeed } from "./new-needs.js";
import { otherEntryOf, type RuntimeEntry } from "./runtime-entries.js";
import type { RuntimeExport } from "./runtime-exports.js";

export function loadingCauseOf(fact: RuntimeEntry | RuntimeExport | LoadFault | EngineNeed): string {
  switch (fact.typeName) {
    case "RuntimeEntry":
      return entryCauseOf(fact);
    case "RuntimeExport":
      return exportCauseOf(fact);
    case "LoadFault":
      return `${fact.kind} ${subjectOf(fact)}`;
    case "EngineNeed":
      return `need ${fact.feature.name}`;
  }
}

/** The same for the builds of one source file. */
export function sourceNameOf(file: string): string {
  return posix.basename(file).replace(/(\.(esm?|cjs|min))?\.[cm]?js$/, "");
}

function entryCauseOf(entry: RuntimeEntry): string {
  const { mapping, module, version } = otherEntryOf(entry);
  if (mapping.kind === "invalid") return `map ${mapping.reason}`;
  const folder = mapping.kind === "file" && !module && missingFolderOf(version, mapping.path);
  return folder ? `folder ${folder}` : `entry ${entry.offered.specifier}`;
}

function exportCauseOf({ entry, name }: RuntimeExport): string {
  const [other, { specifier }] = [otherEntryOf(entry), entry.offered];
  // A new bundler can hide every name at once.
  const isAllHidden =
    other.module?.format === "commonjs" &&
    importableNames(other.module).names.size === 1 &&
    presenceIn(other, name) === "undetected";
  return isAllHidden ? "all names" : `export ${name} ${name === "default" ? specifier : ""}`;
}

function subjectOf({ kind, subject, detail, entry }: LoadFault): string {
  if (kind === "syntax" || kind === "commonjs_name") return detail;
  if (kind !== "missing_file") return kind === "async_module" ? sourceNameOf(subject) : subject;
  const { layout } = entry.version.code;
  const meant = requiredFile(layout, subject);
  return meant && layout.hasFile(meant)
    ? "without its extension"
    : (missingFolderOf(entry.version, subject) ?? sourceNameOf(subject));
}

/** The name of the outermost folder around a file that the package does not have at all. */
function missingFolderOf(version: CodeVersion, file: string): string | undefined {
  const folder = foldersAround(file).find((each) => !foldersIn(version).has(each));
  return folder && `${posix.basename(folder)}/`;
}

const foldersIn = lazy(({ code }: CodeVersion) => new Set(code.layout.files.flatMap(foldersAround)));

function foldersAround(file: string): string[] {
  return Array.from(file.matchAll(/\//g), ({ index }) => file.slice(0, index + 1));
}

import { lazy } from "../../../remember.js";
import { withoutHash } from "../../program/entries/hashed-name.js";
import type { ProgramFile } from "../../program/program-files.js";
import type { Versions } from "../versions.js";

/** A declaration file of the current version that the baseline does not have as it is. */
export interface ChangedFile {
  file: ProgramFile;
  oldText: string;
  /** Its lines that the old text lacks, apart from those of comments. What is new in a file shows in these. */
  newLines: string;
}

export const changedFilesOf = lazy(({ baseline, current }: Versions): ChangedFile[] => {
  const old = baseline.version.filesByName;
  const byStem = new Map([...old].map(([name, each]) => [withoutHash(name), each]));
  return current.version.loaded.files.own.flatMap((file) => {
    if (old.get(file.name)?.content === file.content || !/\.[cm]?tsx?$/.test(file.name)) return [];
    const namesake = old.get(file.name) ?? byStem.get(withoutHash(file.name));
    const oldText = namesake?.text ?? "";
    return oldText === file.text ? [] : { file, oldText, newLines: linesAdded(oldText, file.text) };
  });
});

const CODE_LINE = /^(?![ \t]*(?:\* |\*\/?$|\/\*\*$|\/\/ |$)).*/gm;

function linesAdded(before: string, after: string): string {
  const old = new Set(before.match(CODE_LINE));
  return (after.match(CODE_LINE) ?? []).filter((line) => !old.has(line)).join("\n");
}

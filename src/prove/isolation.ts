import type { PackageDiff } from "../api/diff/package-diff.js";
import { specifiersIn } from "../api/program/code-text.js";
import type { Condition } from "../compiler/consumer-project.js";

const DECLARES_FOR_ALL = /^\s*declare (global|module)\b/m;

/** Whether a witness depends on, or changes, what is global to its program. */
export function needsOwnProgram(code: string): boolean {
  return DECLARES_FOR_ALL.test(code) || /^\s*(import ["']|\/\/\/ <reference)/m.test(code);
}

/** Witnesses with equal keys load the same globals and augmentations, so that none can hide another's failure. */
export function isolationKey(diff: PackageDiff, code: string, condition: Condition): string {
  if (DECLARES_FOR_ALL.test(code)) return code;
  const loaded = specifiersIn(code).flatMap((specifier) => diff.extendingFiles(specifier, condition));
  return [...new Set(loaded)].sort().join("\n");
}

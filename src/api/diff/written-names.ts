import { lazy, remember } from "../../remember.js";
import type { Version } from "../types/version.js";
import { otherPackageOf } from "./versions.js";

const answersOf = lazy((_: Version) => new Map<string, boolean>());

/** Whether no file of the other version has this name, even in a comment. */
export function isOnlyIn(version: Version, name: string): boolean {
  const { files } = otherPackageOf(version).version.loaded;
  return remember(answersOf(version), name, () => !files.all.some(({ text }) => text.includes(name)));
}

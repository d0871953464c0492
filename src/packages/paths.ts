import { realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, sep } from "node:path";

/** An absolute folder, and then each folder above it. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

/**
 * A path as the system spells it, as git and the compiler do too. Node's own way follows links, but keeps the case that
 * the user typed and short names such as `RUNNER~1`, and then two paths to one folder would differ.
 */
export function realPath(path: string): string {
  return realpathSync.native(path);
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

export function isInNodeModules(path: string): boolean {
  return path.replaceAll(sep, "/").split("/").includes("node_modules");
}

/** `relative`, with `/` on every system, and `.` for the folder itself. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/") || ".";
}

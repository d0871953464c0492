import { statSync } from "node:fs";
import { isAbsolute, resolve } from "node:path";
import { UserError } from "../user-error.js";
import { isPackageName } from "./package-name.js";

export type PackageSource =
  | { kind: "folder"; path: string; label: string }
  | { kind: "tarball"; path: string; label: string }
  /** Without a name, a release of the package under check. */
  | { kind: "registry"; name: string | undefined; wanted: string }
  /** `isGuess`: the text had no `git:`, so it may as well be a mistyped path. */
  | { kind: "git"; ref: string; isGuess: boolean };

export const SOURCE_FORMS =
  "give a folder, a tarball, a release (name@1.2.3, 1.2.3, npm:latest) or a git ref (git:v1.2.3)";

/** Reads what the user gave for `--baseline` or `--current`. */
export function parseSource(text: string, cwd: string): PackageSource {
  if (text.trim() === "") throw new UserError("the source is empty", { help: SOURCE_FORMS });
  if (/^[\w+]{2,}:\/\//.test(text)) {
    // The text is not repeated, as a URL may hold a password.
    throw new UserError("a URL is not a source", { help: `download or clone it first, or ${SOURCE_FORMS}` });
  }
  if (text.startsWith("git:")) return { kind: "git", ref: text.slice("git:".length), isGuess: false };
  if (text.startsWith("npm:")) {
    const wanted = text.slice("npm:".length);
    return namedRelease(wanted) ?? { kind: "registry", name: undefined, wanted };
  }

  const path = resolve(cwd, text);
  const stats = statSync(path, { throwIfNoEntry: false });
  const isTarball = /\.(tgz|tar|tar\.gz)$/i.test(text);
  if (stats?.isFile() && isTarball) return { kind: "tarball", path, label: text };
  if (stats || isAbsolute(text) || /^\.|[\\/]$/.test(text) || isTarball) {
    if (!stats && isTarball) throw new UserError("no such file", { place: { file: text }, help: SOURCE_FORMS });
    return { kind: "folder", path, label: text };
  }
  // A short commit hash may be all digits, so a version needs its dot.
  if (/^(\d+\.|[\^~<>=])/.test(text)) return { kind: "registry", name: undefined, wanted: text };
  return namedRelease(text) ?? { kind: "git", ref: text, isGuess: true };
}

function namedRelease(text: string): PackageSource | undefined {
  const [, name, wanted] = /^(@?[^@]+)@([^{].*)$/.exec(text) ?? [];
  return name && wanted && isPackageName(name) ? { kind: "registry", name, wanted } : undefined;
}

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../../user-error.js";
import { writeAtomically } from "./files.js";
import type { Pack } from "./pack.js";

const checksumOf = (text: string): string => createHash("sha256").update(text).digest("hex");

/** Reads what `writeState` wrote. A file that is missing or damaged gives `undefined`. */
export function readState<T>(pack: Pack, name: string): T | undefined {
  try {
    const [checksum, json = ""] = readFileSync(join(pack.state, name), "utf8").split("\n", 2);
    return checksum === checksumOf(json) ? (JSON.parse(json) as T) : undefined;
  } catch {
    return undefined;
  }
}

export function writeState(pack: Pack, name: string, value: unknown): void {
  // The folder ignores itself, so that no pack has to edit its .gitignore.
  const ignoreFile = join(pack.state, ".gitignore");
  const json = JSON.stringify(value);
  writeAtomically({
    ...(existsSync(ignoreFile) ? {} : { [ignoreFile]: "*\n" }),
    [join(pack.state, name)]: `${checksumOf(json)}\n${json}\n`,
  });
}

/** A cache that cannot be written costs only time, so the run goes on. */
export function writeCache(pack: Pack, name: string, value: unknown): void {
  try {
    writeState(pack, name, value);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
}

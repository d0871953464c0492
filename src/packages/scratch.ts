import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { realPath } from "./paths.js";

/** One run's temporary folders. Nothing is made until the first is asked for. */
export interface Scratch {
  /** A new, empty folder that only this user can read. */
  folder(): string;
  dispose(): void;
}

export function openScratch(): Scratch {
  let root: string | undefined;
  let count = 0;
  return {
    folder(): string {
      root ??= realPath(mkdtempSync(join(tmpdir(), "semver-witness-")));
      const folder = join(root, String(++count));
      mkdirSync(folder);
      return folder;
    },
    dispose(): void {
      if (root) rmSync(root, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

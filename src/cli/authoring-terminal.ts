import picocolors from "picocolors";
import { findPack, type Pack, packAt } from "../harness/pack/pack.js";
import { removeScratchFolders } from "../harness/pack/scratch.js";
import type { Style } from "../harness/pack/style.js";
import { wantsColor } from "./colors.js";
import { progressLine } from "./progress-line.js";

export interface PackOption {
  pack?: string;
}

/** The pack that a command works on. From here on a signal waits for the write in hand, and leaves nothing behind. */
export function enterPack({ pack }: PackOption): Pack {
  process.once("exit", removeScratchFolders);
  process.once("SIGINT", () => process.exit(130));
  process.once("SIGTERM", () => process.exit(143));
  return pack === undefined ? findPack(process.cwd()) : packAt(pack);
}

export function isCi(): boolean {
  return !["", "0", "false"].includes(process.env.CI?.toLowerCase() ?? "");
}

export function terminalStyle(): Style {
  return { colors: picocolors.createColors(wantsColor(process.stdout)), columns: process.stdout.columns || undefined };
}

export function print(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${line}\n`).join(""));
}

export async function withProgress<T>(
  work: (onProgress: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
  const line = progressLine(process.stderr);
  try {
    return await work((done, total) => line.show(`running the pairs: ${done}/${total}`));
  } finally {
    line.clear();
  }
}

import { openScratch, type Scratch } from "../../packages/scratch.js";

const inUse = new Set<Scratch>();

/** Lends temporary folders. They lie outside the pack, so that a pair cannot lean on the pack's own `node_modules`. */
export async function withScratch<T>(work: (scratch: Scratch) => Promise<T>): Promise<T> {
  const scratch = openScratch();
  inUse.add(scratch);
  try {
    return await work(scratch);
  } finally {
    scratch.dispose();
    inUse.delete(scratch);
  }
}

/** For a process that is ending before its work has. */
export function removeScratchFolders(): void {
  for (const scratch of inUse) scratch.dispose();
}

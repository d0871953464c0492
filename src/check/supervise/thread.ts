import { dirname } from "node:path";
import type { Limits } from "../../compiler/supervision.js";
import { openScratch, type Scratch } from "../../packages/scratch.js";
import { emptyProofLog, type ProofLog } from "../../prove/try-witnesses.js";
import type { Phase, Timings } from "../timings.js";
import { type Budget, openBudget } from "./budget.js";
import type { Notice } from "./messages.js";

/** What the work has of its supervisor. */
export interface Thread {
  signal: AbortSignal;
  scratch: Scratch;
  proofs: ProofLog;
  progress(message: string): void;
  /** The supervisor removes the folder, even if this thread is ended by force. */
  removeAtEnd(path: string): void;
  startBudget(limits: Limits): Budget;
  timings(): Timings;
}

export function openThread(signal: AbortSignal, stop: Int32Array, tell: (notice: Notice) => void): Thread {
  const removeAtEnd = (path: string): void => tell({ kind: "folder", path });
  const scratch = openScratch();
  const proofs = emptyProofLog();
  const milliseconds = { prepare: 0, load: 0, walk: 0, queries: 0, proofs: 0 };
  let last = { phase: "prepare" as Phase, since: performance.now() };
  const onPhase = (phase: Phase): void => {
    milliseconds[last.phase] += performance.now() - last.since;
    last = { phase, since: performance.now() };
  };
  return {
    signal,
    proofs,
    removeAtEnd,
    scratch: {
      ...scratch,
      folder(): string {
        const folder = scratch.folder();
        removeAtEnd(dirname(folder));
        return folder;
      },
    },
    progress: (message) => tell({ kind: "progress", message }),
    startBudget: (limits) => openBudget(limits, stop, tell, onPhase),
    timings(): Timings {
      onPhase("prepare");
      const { candidates, spared, witnesses, variations, programs } = proofs;
      return { milliseconds, counts: { candidates, spared, witnesses, variations, programs } };
    },
  };
}

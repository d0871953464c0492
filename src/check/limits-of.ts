import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Limit } from "../prove/finding.js";
import type { ProofLog } from "../prove/try-witnesses.js";

const WAYS_OUT = {
  "time-limit": "; raise --time-limit",
  "memory-limit": "; raise --memory-limit",
  "witness-time": "; a witness gets a sixtieth of --time-limit",
  "witness-memory": "; a witness gets a tenth of --memory-limit",
  "compiler-crash": "",
};

/** What the analysis left out, and then the witnesses that were cut off. */
export function limitsOf(diff: PackageDiff, cutOffs: ProofLog["cutOffs"]): Limit[] {
  const ofProofs = cutOffs.map(({ kind, reason, candidate: { entry, path } }) => ({
    kind,
    entry,
    path,
    message: reason + WAYS_OUT[kind],
  }));
  return [...new Map([...diff.limits, ...ofProofs].map((limit) => [JSON.stringify(limit), limit])).values()];
}

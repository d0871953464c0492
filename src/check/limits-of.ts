import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Finding, Limit } from "../prove/finding.js";
import type { ProofLog } from "../prove/try-witnesses.js";

const WAYS_OUT = {
  "time-limit": "; raise --time-limit",
  "memory-limit": "; raise --memory-limit",
  "witness-time": "; a witness gets a share of --time-limit",
  "witness-memory": "; a witness gets a tenth of --memory-limit",
  "witness-size": "",
  "compiler-crash": "",
};

/** What the analysis left out at places that have no proven finding, and then the witnesses that were cut off. */
export function limitsOf(diff: PackageDiff, findings: readonly Finding[], cutOffs: ProofLog["cutOffs"]): Limit[] {
  const ofProofs = cutOffs.map(({ kind, reason, candidate: { entry, path } }) => ({
    kind,
    entry,
    path,
    message: reason + WAYS_OUT[kind],
  }));
  const proven = findings.filter(({ witness }) => witness?.status === "proven");
  const isDecided = ({ entry, path }: Limit): boolean =>
    proven.some((finding) => [finding, ...finding.alsoAt].some((at) => at.entry === entry && at.path === path));
  const ofAnalysis = diff.limits.filter((limit) => !isDecided(limit));
  return [...new Map([...ofAnalysis, ...ofProofs].map((limit) => [JSON.stringify(limit), limit])).values()];
}

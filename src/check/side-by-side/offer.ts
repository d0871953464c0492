import type { MessagePort } from "node:worker_threads";
import type { LocatedPackage } from "../../packages/located-package.js";
import type { Finding } from "../../prove/finding.js";
import type { WorkOptions } from "../check-options.js";
import type { Sides } from "../prepare-sides.js";
import type { PackageReport } from "../report.js";
import type { Timings } from "../timings.js";

/** The options of a thread, with its line to the supervisor. A `spare` thread takes offers, and the first makes them. */
export type ThreadOptions = WorkOptions & { line?: { port: MessagePort; isSpare: boolean } };

/** A member of a workspace that is ready to be compared, by whichever thread comes to it first. */
export interface Offer {
  name: string;
  current: LocatedPackage;
  baseline: LocatedPackage;
  sides: Sides;
  /** What the config is read for. */
  project: { current: LocatedPackage; names: string[] };
  /** Shared memory. */
  taken: Int32Array;
}

export interface Comparison {
  report: PackageReport;
  /** Those that were held against the accepted ones. */
  findings: Finding[];
  counts: Timings["counts"];
}

/** Without a comparison, the member is left to the first thread. */
export interface Reply {
  directory: string;
  comparison?: Comparison;
}

/** True for the first thread that asks. */
export function take({ taken }: Pick<Offer, "taken">): boolean {
  return Atomics.compareExchange(taken, 0, 0, 1) === 0;
}

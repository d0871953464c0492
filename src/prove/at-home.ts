import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Side } from "../api/program/span.js";
import type { Compiled, Turn } from "./compile.js";
import { shareOut, type Workload } from "./share-out.js";

/** A witness that exhausts this process costs all the work so far. Provers must first repeat much of the reading. */
const AT_HOME = { seconds: 0.3, shareOfAnalysis: 0.6 };
/** How long the last file may take, or as long as starting again would if that is more. */
const GRACE_SECONDS = 2;

/** Does the first of the work in the compiler that holds the API. For most releases that is all of it. */
export async function compileAtHome(diff: PackageDiff, work: Record<Side, Workload>, into: Compiled): Promise<void> {
  const { checkAtHome, provers } = diff.baseline.version.compiler;
  const since = performance.now();
  const allowed =
    into.secondsLeftAtHome ?? AT_HOME.seconds + (AT_HOME.shareOfAnalysis * (since - diff.startedAt)) / 1000;
  if (!checkAtHome || allowed <= 0) return;
  const spent = (): number => (performance.now() - since) / 1000;
  const grace = Math.max(GRACE_SECONDS, (since - diff.startedAt) / 1000);
  const inTime = ({ lists, matters }: Workload): Workload => ({
    lists,
    matters: (source) => spent() < allowed && matters(source),
  });
  const prover: Turn["prover"] = {
    check: (request) => checkAtHome(request, allowed - spent() + grace),
    overtime: provers.baseline.overtime,
  };
  const workloads = { baseline: inTime(work.baseline), current: inTime(work.current) };
  await shareOut(diff, workloads, into, { baseline: prover, current: prover });
  into.secondsLeftAtHome = allowed - spent();
}

import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Side } from "../api/program/span.js";
import type { Compiled, Turn } from "./compile.js";
import { shareOut, type Workload } from "./share-out.js";

/** A witness that exhausts this process costs all the work so far. Provers must first repeat much of the reading. */
const AT_HOME = { seconds: 0.3, shareOfAnalysis: 0.6 };
/** Where the analysis is long and loading is a small share of it, the types are heavy and provers cost little. */
const HEAVY = { seconds: 2.5, shareOfLoad: 0.25 };
/** A slow witness takes much memory too, which this process would keep to the end. After one, provers do the rest. */
const SLOW = { seconds: 0.15, shareOfAnalysis: 0.03 };
/** How long the last file may take, or as long as starting again would if that is more. */
const GRACE_SECONDS = 2;

/** Does the first of the work in the compiler that holds the API. For most releases that is all of it. */
export async function compileAtHome(diff: PackageDiff, work: Record<Side, Workload>, into: Compiled): Promise<void> {
  const { checkAtHome, provers } = diff.baseline.version.compiler;
  const since = performance.now();
  const analysis = (since - diff.startedAt) / 1000;
  const secondsOf = ({ seconds, shareOfAnalysis }: typeof AT_HOME): number => seconds + shareOfAnalysis * analysis;
  const isHeavy = analysis > HEAVY.seconds && (diff.loadedAt - diff.startedAt) / 1000 < HEAVY.shareOfLoad * analysis;
  const allowed = into.secondsLeftAtHome ?? (isHeavy ? 0 : secondsOf(AT_HOME));
  if (!checkAtHome || allowed <= 0) return;
  let hasMetSlow = false;
  const spent = (): number => (performance.now() - since) / 1000;
  const left = (): number => (hasMetSlow ? 0 : allowed - spent());
  const inTime = ({ lists, matters }: Workload): Workload => ({
    lists,
    matters: (source) => left() > 0 && matters(source),
  });
  const prover: Turn["prover"] = {
    check(request) {
      const onResult: typeof request.onResult = (file, result, seconds) => {
        hasMetSlow ||= (seconds ?? 0) > secondsOf(SLOW);
        request.onResult(file, result, seconds);
      };
      return checkAtHome({ ...request, onResult }, left() + Math.max(GRACE_SECONDS, analysis));
    },
    overtime: provers.baseline.overtime,
  };
  const workloads = { baseline: inTime(work.baseline), current: inTime(work.current) };
  await shareOut(diff, workloads, into, { baseline: prover, current: prover });
  into.secondsLeftAtHome = left();
}

import type { PackageDiff } from "../api/diff/package-diff.js";
import type { Side } from "../api/program/span.js";
import { type Compiled, compileAll, type Source, type Turn } from "./compile.js";

/** A prover has to load a program before it can help, and to read the other version first if it has not. */
const WORTH_HELPING_MILLISECONDS = { ready: 150, unready: 600 };

/** What one version is to be asked. The sources of one witness stay together, and in their order. */
export interface Workload {
  lists: readonly (readonly Source[])[];
  /** Asked just before a source is checked. Once false, it stays false. */
  matters(source: Source): boolean;
}

/** Each prover takes its own version's work from the front. One that is done takes the other's from the back. */
export async function shareOut(
  diff: PackageDiff,
  work: Record<Side, Workload>,
  into: Compiled,
  atHome?: Record<Side, Turn["prover"]>,
): Promise<void> {
  const provers = atHome ?? diff.baseline.version.compiler.provers;
  const takers = { baseline: new Map<object, Side>(), current: new Map<object, Side>() };
  const startedAt: Partial<Record<Side, number>> = {};
  let wake = (): void => {};

  const compile = (side: Side, prover: Side, lists: Workload["lists"]): Promise<void> =>
    compileAll(diff, side, lists.flat(), into, {
      prover: provers[prover],
      matters: (source) => (takers[side].get(source.origin) ?? prover) === prover && work[side].matters(source),
      onStart({ origin }): void {
        takers[side].set(origin, prover);
        startedAt[side] ??= performance.now();
        wake();
      },
    });
  const isFree = (side: Side, [first]: readonly Source[]): boolean =>
    first !== undefined && !takers[side].has(first.origin);
  const sizeOf = (lists: Workload["lists"]): number => lists.reduce((sum, { length }) => sum + length, 0);

  const isDone = { baseline: false, current: false };
  async function run(own: Side, other: Side): Promise<void> {
    await compile(own, own, work[own].lists).finally(() => {
      isDone[own] = true;
      wake();
    });
    while (!isDone[other]) {
      const free = work[other].lists.filter((list) => isFree(other, list));
      const spent = performance.now() - (startedAt[other] ?? performance.now());
      const expected = (spent * sizeOf(free)) / Math.max(1, sizeOf(work[other].lists) - sizeOf(free));
      const isReady = atHome || into.lastVersion.get(provers[own]) === other;
      if (free.length > 1 && expected > WORTH_HELPING_MILLISECONDS[isReady ? "ready" : "unready"] && spent > 20)
        return compile(other, own, free.slice(1).reverse());
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    }
  }
  await Promise.all([run("baseline", "current"), run("current", "baseline")]);
}

import { setFlagsFromString } from "node:v8";

/** The V8 of Node 20 optimises at length what a check is soon done with. Later ones have a quick tier for such code. */
const FOR_NODE_20 = [
  "--interrupt-budget=200000",
  "--max-inlined-bytecode-size=30",
  "--max-inlined-bytecode-size-cumulative=100",
  "--no-turbo-loop-peeling",
  "--no-turbo-escape",
  "--semi-space-growth-factor=16",
];

/** For a process that does nothing but one check. */
export function tuneEngine(): void {
  for (const flag of process.versions.node.startsWith("20.") ? FOR_NODE_20 : []) setFlagsFromString(flag);
  setFlagsFromString("--no-flush-bytecode");
  paceCollector();
}

/** The heap may grow by about this many megabytes before it is collected again. */
const SLACK = 120;

/** By default a small heap is collected every few megabytes, and a large one may grow to four times what is in use. */
export function paceCollector(): void {
  const megabytes = process.memoryUsage.rss() / 2 ** 20;
  const percent = Math.max(25, Math.min(400, Math.round((100 * SLACK) / Math.max(1, megabytes - 100))));
  setFlagsFromString(`--heap-growing-percent=${percent}`);
}

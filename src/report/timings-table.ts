import type { Timings } from "../check/timings.js";

/** A line for each phase, and one of counts. */
export function timingsTable({ milliseconds, counts }: Timings): string {
  const phases = Object.entries(milliseconds).map(
    ([phase, time]) => `${phase.padEnd(8)}${(time / 1000).toFixed(2).padStart(7)} s\n`,
  );
  const amounts = Object.entries(counts).map(([name, amount]) => `${name} ${amount}`);
  return `${phases.join("")}${amounts.join(", ")}\n`;
}

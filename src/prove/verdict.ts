import { USE_LINE } from "./assemble.js";
import type { Attempt } from "./attempts.js";
import type { CompileError } from "./compile.js";

/** Of a witness's variations, the first with the earliest of these speaks for it. */
export const VERDICTS = ["proven", "refuted", "collateral", "broken set-up", "invalid"] as const;

export interface Outcome {
  verdict: (typeof VERDICTS)[number];
  attempt: Attempt;
  before: readonly CompileError[];
  after: readonly CompileError[];
}

/** Nothing while it depends on the control, and that has not been compiled. */
export function verdictOf(
  { code }: Attempt,
  before: readonly CompileError[],
  after: readonly CompileError[],
  ofControl: readonly CompileError[] | undefined,
): Outcome["verdict"] | undefined {
  const useLine = code.split("\n").findIndex((line) => USE_LINE.test(line));
  if (before.length > 0 || useLine < 0) return "invalid";
  if (after.length === 0) return "refuted";
  if (after.some(({ line }) => line < useLine)) return "broken set-up";
  const onTheWay = ofControl?.map(gist);
  return onTheWay && (after.every((error) => onTheWay.includes(gist(error))) ? "collateral" : "proven");
}

/** The kind of an error and the type that it wanted, which stay the same when only the offered value differs. */
function gist({ code, message }: CompileError): string {
  return `${code} ${/'([^']*)'[^']*$/.exec(message.split("\n")[0] ?? "")?.[1] ?? ""}`;
}

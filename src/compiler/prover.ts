import type { Diagnostic } from "typescript/sync";
import type { ProgramSetUp } from "./program-checker.js";
import { type ProverProcess, startProverProcess } from "./prover-process.js";
import { ProcessLost } from "./rpc-process.js";
import type { SharedRoom } from "./shared-room.js";
import type { Resource, Supervision } from "./supervision.js";

/** Why a file could not be checked. */
export interface CutOff {
  kind: `witness-${Resource}` | `${Resource}-limit` | "witness-size" | "compiler-crash";
  reason: string;
}

export interface CheckRequest {
  files: readonly string[];
  /** A program that has these of the files as its roots. */
  programOf(files: readonly string[]): ProgramSetUp;
  /** Asked just before a file's turn. */
  isWanted(file: string): boolean;
  onStart?(file: string): void;
  onResult(file: string, result: Diagnostic[] | CutOff, seconds?: number): void;
}

/** Checks files in a process of its own, which it replaces whenever that is lost or has grown large. */
export interface Prover {
  /** One request at a time. */
  check(request: CheckRequest): Promise<void>;
  /** The cut-off of a witness whose variations have together taken this long, if that is past its allowance. */
  overtime(seconds: number): CutOff | undefined;
  /** Ends the process. The prover can be used again. */
  stop(): Promise<void>;
}

export function openProver(command: readonly string[], supervision: Supervision, room: SharedRoom): Prover {
  let running: ProverProcess | undefined;
  const stop = async (): Promise<void> => {
    const last = running;
    running = undefined;
    await last?.kill();
  };

  /** Resolves to the parts that are left to do in a fresh process. */
  async function checkPart(files: readonly string[], request: CheckRequest): Promise<(readonly string[])[]> {
    if (running?.isWornOut()) await stop();
    const isFresh = !running;
    running ??= startProverProcess(command, supervision, room);
    const prover = running;
    let index = -1;
    try {
      await prover.load(request.programOf(files));
      for (const file of files) {
        index++;
        if (!request.isWanted(file)) continue;
        request.onStart?.(file);
        const start = performance.now();
        const diagnostics = await prover.check(file);
        request.onResult(file, diagnostics, (performance.now() - start) / 1000);
      }
      return [];
    } catch (error) {
      await stop();
      if (!(error instanceof ProcessLost)) throw error;
    }
    const rest = files.slice(Math.max(index, 0));
    if (supervision.spent() || (index < 0 && !isFresh)) return [rest];
    // No one file is known to be at fault when a program fails to load.
    if (index < 0 && rest.length > 1) return [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    const fault = prover.blame();
    if (!fault) return [rest];
    request.onResult(rest[0] as string, exhaustion(fault, supervision));
    return [rest.slice(1)];
  }

  return {
    async check(request): Promise<void> {
      const parts = [request.files];
      for (let part = parts.shift(); part; part = parts.shift()) {
        const files = part.filter(request.isWanted);
        const spent = supervision.spent();
        if (spent) for (const file of files) request.onResult(file, outOfBudget(spent));
        else if (files.length > 0) parts.unshift(...(await checkPart(files, request)));
      }
    },
    overtime: (seconds) => (seconds > supervision.allowance.seconds ? exhaustion("time", supervision) : undefined),
    stop,
  };
}

export function outOfBudget(resource: Resource): CutOff {
  return {
    kind: `${resource}-limit`,
    reason: `the check reached its ${resource} limit before the witness was decided`,
  };
}

function exhaustion(fault: Resource | "crash", { allowance }: Supervision): CutOff {
  if (fault === "crash") return { kind: "compiler-crash", reason: "the compiler crashed on the witness" };
  const amount = fault === "time" ? `${allowance.seconds} s` : `${allowance.megabytes} MB`;
  return { kind: `witness-${fault}`, reason: `the compiler needs more than ${amount} for the witness` };
}

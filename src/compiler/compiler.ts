import type { API, Snapshot } from "typescript/sync";
import { UserError } from "../user-error.js";
import { askAhead } from "./ask-ahead.js";
import { type Asking, askTogether } from "./ask-together.js";
import { endProcess } from "./end-process.js";
import type { HeadStart } from "./head-start.js";
import { type CheckAtHome, HomeLost, openHomeProver } from "./home-prover.js";
import { openChannel } from "./open-channel.js";
import { openProver, type Prover } from "./prover.js";
import { openSharedRoom } from "./shared-room.js";
import { DEFAULT_LIMITS, type Supervision, UNSUPERVISED } from "./supervision.js";
import { startWatchdog } from "./watchdog.js";

/** One compiler process, which serves any number of packages. */
export interface Compiler {
  readonly api: API;
  readonly pid: number;
  /** Only under a supervisor that can end the process. Rejects with `HomeLost` if it does. */
  readonly checkAtHome: CheckAtHome | undefined;
  /** These compile witnesses apart, so that none can take this process down, and both versions at once. */
  readonly provers: Readonly<Record<"baseline" | "current", Prover>>;
  /** Sends the `.gen` forms of many calls in as few round trips as they allow. */
  batch<T>(calls: readonly Asking<T>[]): T[];
  /** Has the compiler start on the `.gen` form of a call that makes no types. The result waits for the answer. */
  sendAhead<T>(call: Asking<T>): () => T;
  /** Runs one phase of work under the time limit, and turns the compiler's death or a full stack into a `UserError`. */
  guard<T>(label: string, work: () => T): T;
  /** Frees a snapshot, later: the compiler keeps the standard library parsed only while some program holds it. */
  retire(snapshot: Snapshot): void;
  /** Resolves when its processes have ended. */
  close(): Promise<void>;
}

const LOST_PROCESS = /EPIPE|EOF|EBADF|ECONNRESET|child process|panic/i;

export interface CompilerOptions {
  /** Without it, as in the harness, a watchdog gives each blocking phase `timeLimitSeconds`. */
  supervision?: Supervision;
  timeLimitSeconds?: number;
  /** A process to take over, in place of starting one. */
  headStart?: HeadStart;
  /** Whoever allows it must be ready to start again. */
  provesAtHome?: boolean;
}

export function openCompiler(options: CompilerOptions = {}): Compiler {
  const { timeLimitSeconds = DEFAULT_LIMITS.seconds, supervision = UNSUPERVISED, headStart } = options;
  const channel = headStart ?? openChannel();
  const { api, child } = channel;
  const { pid = 0, spawnargs } = child;
  if (pid === 0) {
    throw new UserError("cannot start the TypeScript compiler", { help: "reinstall, with optional dependencies" });
  }
  supervision.onStart(pid);
  child.once("exit", () => supervision.onEnd(pid));
  const watchdog = options.supervision ? undefined : startWatchdog(pid, timeLimitSeconds);
  const setBusy = watchdog?.setRunning ?? supervision.onBusy;
  // A prover is asked through its standard input.
  const command = spawnargs.filter((_, index) => ![spawnargs[index], spawnargs[index - 1]].includes("--pipe"));
  const room = openSharedRoom(supervision.allowance.megabytes);
  const provers = { baseline: openProver(command, supervision, room), current: openProver(command, supervision, room) };
  const checkAtHome = openHomeProver(channel, supervision);
  let retired: Snapshot | undefined;
  let depth = 0;
  let lost = false;
  let hasProvedAtHome = false;

  return {
    api,
    pid,
    provers,
    checkAtHome: options.provesAtHome
      ? (request, seconds) => {
          hasProvedAtHome = true;
          return checkAtHome(request, seconds).catch((error) => {
            lost ||= error instanceof HomeLost;
            throw error;
          });
        }
      : undefined,
    batch: <T>(calls: readonly Asking<T>[]): T[] => askTogether<T>(channel, calls),
    sendAhead: <T>(call: Asking<T>) => askAhead<T>(channel, call),
    guard<T>(label: string, work: () => T): T {
      if (depth++ === 0) setBusy(true);
      try {
        return work();
      } catch (error) {
        if (error instanceof RangeError && /call stack/.test(error.message)) {
          throw new UserError("the declarations nest too deep to be read", {
            place: { file: label },
            help: "export the deepest types under names of their own, or leave the entry point out in the config",
          });
        }
        if (error instanceof UserError || !LOST_PROCESS.test(String(error))) throw error;
        lost = true;
        // Witnesses are written while others are compiled, so a question may be the first to find the process gone.
        if (hasProvedAtHome) throw new HomeLost(undefined, { cause: error });
        throw new UserError(
          watchdog?.hasFired()
            ? `the compiler took more than ${timeLimitSeconds} s`
            : `the compiler stopped unexpectedly (${String((error as Error).message).split("\n")[0]})`,
          {
            place: { file: label },
            help: "see whether `tsc` can check the package's declarations, and with how much memory",
          },
        );
      } finally {
        if (--depth === 0) setBusy(false);
      }
    },
    retire(snapshot): void {
      if (lost) return;
      retired?.dispose();
      retired = snapshot;
    },
    async close(): Promise<void> {
      watchdog?.close();
      const stopped = Object.values(provers).map((prover) => prover.stop());
      try {
        api.close();
      } catch {
        // A process that has died cannot take its leave.
      }
      await Promise.all([endProcess(child), ...stopped]);
    },
  };
}

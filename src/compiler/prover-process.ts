import type { Diagnostic } from "typescript/sync";
import { openProgramChecker, type ProgramChecker, type ProgramSetUp } from "./program-checker.js";
import { residentSize, SAMPLE_MILLISECONDS } from "./resident-size.js";
import { startRpcProcess } from "./rpc-process.js";
import type { SharedRoom, Tenant } from "./shared-room.js";
import type { Resource, Supervision } from "./supervision.js";

/** A process that checks files one at a time, and is ended when one of them takes more than its allowance. */
export interface ProverProcess {
  /** Makes this the program that files are checked in. Only the whole budget limits it. */
  load(program: ProgramSetUp): Promise<void>;
  check(file: string): Promise<Diagnostic[]>;
  /** Whether it has ended, or holds so much that the next file would not get its allowance. */
  isWornOut(): boolean;
  /** After a failed `check`: what the file ran out of. Nothing if other files may be to blame. */
  blame(): Resource | "crash" | undefined;
  kill(): Promise<void>;
}

export function startProverProcess(
  command: readonly string[],
  supervision: Supervision,
  room: SharedRoom,
): ProverProcess {
  const { allowance } = supervision;
  const rpc = startRpcProcess(command);
  let loaded: ProgramChecker | undefined;
  /** In megabytes: with only its first program loaded, and at the last sample. */
  let [emptySize, size] = [Number.POSITIVE_INFINITY, 0];
  let checking: { since: number; sizeBefore: number } | undefined;
  let checked = 0;
  let exceeded: Resource | undefined;
  let isEvicted = false;
  const tenant: Tenant = {
    growth: () => (rpc.isAlive() ? size - emptySize : 0),
    isChecking: () => checking !== undefined,
    evict(): void {
      isEvicted = true;
      rpc.kill();
    },
  };
  room.enter(tenant);

  const watch = setInterval(async () => {
    size = (await residentSize(rpc.pid)) || size;
    if (checking && size > emptySize + allowance.megabytes) exceeded ??= "memory";
    if (checking && performance.now() - checking.since > allowance.seconds * 1000) exceeded ??= "time";
    if (exceeded || supervision.spent()) rpc.kill();
    else room.settle();
  }, SAMPLE_MILLISECONDS);
  // A process that could not be started has no id, and a signal to 0 would reach the whole group.
  if (rpc.pid !== 0) supervision.onStart(rpc.pid);
  const ended = rpc.ended.then(() => {
    clearInterval(watch);
    room.leave(tenant);
    supervision.onEnd(rpc.pid);
  });

  return {
    async load(program): Promise<void> {
      const previous = loaded;
      loaded = await openProgramChecker(rpc.request, program, previous?.owner === program.owner ? previous : undefined);
      if (previous) await previous.release();
      else emptySize = size = await residentSize(rpc.pid);
    },
    async check(file): Promise<Diagnostic[]> {
      if (!loaded) throw new Error("no program is loaded");
      checking = { since: performance.now(), sizeBefore: size };
      const found = await loaded.check(file);
      checking = undefined;
      checked++;
      return found;
    },
    isWornOut: () => !rpc.isAlive() || size > emptySize + allowance.megabytes * 0.6,
    blame(): Resource | "crash" | undefined {
      if (isEvicted) return undefined;
      const ownGrowth = size - (checking?.sizeBefore ?? size);
      const isOwnFault = checked === 0 || exceeded === "time" || ownGrowth > allowance.megabytes * 0.75;
      return isOwnFault ? (exceeded ?? "crash") : undefined;
    },
    kill(): Promise<void> {
      rpc.kill();
      return ended;
    },
  };
}

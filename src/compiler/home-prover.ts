import type { Channel } from "./open-channel.js";
import { openProgramChecker } from "./program-checker.js";
import { type CheckRequest, outOfBudget } from "./prover.js";
import { residentSize } from "./resident-size.js";
import type { RpcProcess } from "./rpc-process.js";
import type { Supervision } from "./supervision.js";

/** A witness has taken down the process that holds the API. The work must start again, with witnesses compiled apart. */
export class HomeLost extends Error {}

/** The process is ended if a request is not done after `seconds`, or has it grow by far. */
export type CheckAtHome = (request: CheckRequest, seconds: number) => Promise<void>;

/** In allowances of a witness. A process of this size would need too much for two further programs at once. */
const LARGE = 1.4;

/**
 * Checks files in the process that holds the API. That has read both versions already, which a prover's would have to do
 * first. It works on several requests at once, unless the package is very large.
 */
export function openHomeProver(channel: Channel, supervision: Supervision): CheckAtHome {
  let size: Promise<number> | undefined;
  let last = Promise.resolve();
  return async (request, seconds) => {
    size ??= residentSize(channel.child.pid ?? 0);
    const check = (): Promise<void> => checkAtHome(channel, supervision, request, seconds);
    if ((await size) < LARGE * supervision.allowance.megabytes) return check();
    last = last.then(check);
    return last;
  };
}

async function checkAtHome(
  channel: Channel,
  supervision: Supervision,
  request: CheckRequest,
  seconds: number,
): Promise<void> {
  const ask: RpcProcess["request"] = async (method, params) => {
    try {
      return JSON.parse((await channel.send({ method, params }).resultLater()).toString());
    } catch (cause) {
      throw new HomeLost(undefined, { cause });
    }
  };
  const files = request.files.filter(request.isWanted);
  if (files.length === 0) return;
  const setUp = request.programOf(files);
  const callOff = supervision.watch({
    pid: channel.child.pid ?? 0,
    seconds,
    megabytes: supervision.allowance.megabytes,
  });
  try {
    const { snapshotAtHome: snapshot } = setUp;
    const program = await openProgramChecker(ask, setUp, snapshot === undefined ? undefined : { snapshot });
    for (const file of files) {
      if (!request.isWanted(file)) continue;
      request.onStart?.(file);
      const [spent, start] = [supervision.spent(), performance.now()];
      const result = spent ? outOfBudget(spent) : await program.check(file);
      request.onResult(file, result, (performance.now() - start) / 1000);
    }
    await program.release();
  } catch (error) {
    callOff();
    throw error;
  }
  if (!callOff()) throw new HomeLost();
}

import type { Channel } from "./open-channel.js";
import { openProgramChecker } from "./program-checker.js";
import { type CheckRequest, outOfBudget } from "./prover.js";
import type { RpcProcess } from "./rpc-process.js";
import type { Supervision } from "./supervision.js";

/** A witness has taken down the process that holds the API. The work must start again, with witnesses compiled apart. */
export class HomeLost extends Error {}

/**
 * Checks files in the process that holds the API. That has read both versions already, which a prover's would have to do
 * first. It works on several requests at once. It is ended if one is not done after `seconds`, or has it grow by far.
 */
export async function checkAtHome(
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
  const program = await openProgramChecker(ask, setUp);
  for (const file of files) {
    if (!request.isWanted(file)) continue;
    request.onStart?.(file);
    const [spent, start] = [supervision.spent(), performance.now()];
    const result = spent ? outOfBudget(spent) : await program.check(file);
    request.onResult(file, result, (performance.now() - start) / 1000);
  }
  await program.release();
  if (!callOff()) throw new HomeLost();
}

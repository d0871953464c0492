import type { Diagnostic } from "typescript/sync";
import type { Channel } from "./open-channel.js";
import { type CheckRequest, outOfBudget } from "./prover.js";
import type { Supervision } from "./supervision.js";

/** A witness has taken down the process that holds the API. The work must start again, with witnesses compiled apart. */
export class HomeLost extends Error {}

/**
 * Checks files in the process that holds the API. That has read both versions already, which a prover's would have to do
 * first. It is ended if the request is not done after `seconds`, or has it grow by far.
 */
export function checkAtHome(channel: Channel, supervision: Supervision, request: CheckRequest, seconds: number): void {
  function ask<T>(method: string, params: object): T {
    try {
      return JSON.parse(channel.sendAhead(method, params)() || "null");
    } catch (cause) {
      throw new HomeLost(undefined, { cause });
    }
  }
  const files = request.files.filter(request.isWanted);
  if (files.length === 0) return;
  const program = request.programOf(files);
  const callOff = supervision.watch({
    pid: channel.child.pid ?? 0,
    seconds,
    megabytes: supervision.allowance.megabytes,
  });
  const { snapshot, projects } = ask<{ snapshot: unknown; projects: { handle: unknown }[] }>("createSnapshot", program);
  const handle = { snapshot, project: projects[0]?.handle };
  const syntaxErrors = ask<Diagnostic[] | null>("getSyntacticDiagnostics", { ...handle, files }) ?? [];
  for (const file of files) {
    if (!request.isWanted(file)) continue;
    const [spent, start] = [supervision.spent(), performance.now()];
    const found = spent ? [] : ask<Diagnostic[] | null>("getSemanticDiagnostics", { ...handle, files: [file] });
    const all = [...syntaxErrors.filter(({ fileName }) => fileName === file), ...(found ?? [])];
    request.onResult(file, spent ? outOfBudget(spent) : all, (performance.now() - start) / 1000);
  }
  ask("release", { snapshot });
  if (!callOff()) throw new HomeLost();
}

import { on } from "node:events";
import type { MessagePort } from "node:worker_threads";
import type { HeadStart } from "../../compiler/head-start.js";
import type { Finding } from "../../prove/finding.js";
import type { WorkOptions } from "../check-options.js";
import { type Acceptances, trackAcceptances } from "../config/acceptances.js";
import { configuredLints, isNeeded } from "../config/configured-lints.js";
import { projectConfig } from "../config/project-config.js";
import { type OpenChecker, openChecker, runOn } from "../open-checker.js";
import { adoptSides } from "../prepare-sides.js";
import type { Thread } from "../supervise/thread.js";
import { type Comparison, type Offer, type Reply, take } from "./offer.js";

/** The work of a spare thread, until it is ended. A failure ends it too, and the first thread then meets and reports it. */
export async function takeOffers(
  port: MessagePort,
  { options, cwd }: { options: WorkOptions; cwd: string },
  thread: Thread,
  headStart: HeadStart | undefined,
): Promise<never> {
  const run = runOn(thread, options, cwd);
  const findings: Finding[] = [];
  let checker: OpenChecker | undefined;

  const compare = async ({ name, current, baseline, sides, project }: Offer): Promise<Comparison | undefined> => {
    const config = checker?.config ?? (await projectConfig(project.current, project.names, options, cwd));
    checker ??= openChecker({ run, cwd, options, config, acceptances: noting(findings) }, thread, headStart);
    const layers = config.layersFor(name);
    const lints = (await configuredLints(layers, run.once)).filter(isNeeded);
    adoptSides(current, sides, run);
    const before = thread.timings().counts;
    const { report, unfinished } = await checker.check({ name, current, baseline, layers, lints });
    const counts = thread.timings().counts;
    for (const key of Object.keys(counts) as (keyof typeof counts)[]) counts[key] -= before[key];
    // With the machine to itself, the first thread may get further.
    const isCutShort = unfinished || report.limits.some(({ kind }) => kind.endsWith("-limit"));
    return isCutShort ? undefined : { report, findings, counts };
  };
  for await (const [offer] of on(port, "message") as AsyncIterable<[Offer]>) {
    findings.length = 0;
    const comparison = take(offer) ? await compare(offer) : undefined;
    port.postMessage({ directory: offer.current.directory, comparison } satisfies Reply);
  }
  throw new Error("the line to the supervisor has closed");
}

/** Which entries match nothing is known only for the whole run, so the first thread is told what they were held against. */
function noting(findings: Finding[]): Acceptances {
  const acceptances = trackAcceptances();
  return {
    ...acceptances,
    reasonsFor(layers, lints) {
      const reasonFor = acceptances.reasonsFor(layers, lints);
      return (finding) => {
        findings.push(finding);
        return reasonFor(finding);
      };
    },
  };
}

import { setTimeout } from "node:timers/promises";
import type { MessagePort } from "node:worker_threads";
import type { CheckedPackage, Task } from "../check-package.js";
import type { OpenChecker } from "../open-checker.js";
import { prepareSides } from "../prepare-sides.js";
import { type Offer, type Reply, take } from "./offer.js";

/** The first thread's part in checking members side by side. */
export interface Offers {
  /** Prepares a member, which then any thread may compare. */
  make(task: Task): Promise<undefined>;
  /** Whether this thread is the one to compare it. */
  take(task: Task): boolean;
  /** Waits for the thread that has taken it. Where that gives up, the member is checked here. */
  collect(task: Task): Promise<CheckedPackage>;
}

const BUDGET_POLL_MILLISECONDS = 20;

export function openOffers(port: MessagePort, project: Offer["project"], checker: OpenChecker): Offers {
  const { budget, proofs, acceptances } = checker;
  const offers = new Map<Task, Offer>();
  const replies = new Map<string, Reply>();
  port.on("message", (reply: Reply) => replies.set(reply.directory, reply)).unref();

  // The clock runs meanwhile, and so this thread's time limit holds for all.
  const replyTo = ({ name, current }: Task): Promise<Reply> =>
    budget.spendOn(name, async () => {
      for (; ; await setTimeout(BUDGET_POLL_MILLISECONDS)) {
        const reply = replies.get(current.directory);
        if (reply) return reply;
        budget.enter("walk");
      }
    });

  return {
    async make(task): Promise<undefined> {
      const { name, current, baseline } = task;
      if ("none" in baseline) return;
      // Entries that match nothing are then listed in the members' order, whichever thread compares them.
      acceptances.reasonsFor(task.layers, task.lints);
      const sides = await budget.spendOn(name, () => prepareSides(baseline, task, checker));
      const offer = { name, current, baseline, sides, project, taken: new Int32Array(new SharedArrayBuffer(4)) };
      offers.set(task, offer);
      port.postMessage(offer);
    },
    take(task): boolean {
      const offer = offers.get(task);
      return !offer || take(offer);
    },
    async collect(task): Promise<CheckedPackage> {
      const { comparison } = replies.get(task.current.directory) ?? (await replyTo(task));
      if (!comparison) return checker.check(task);
      const { report, findings, counts } = comparison;
      findings.forEach(acceptances.reasonsFor(task.layers, task.lints));
      for (const key of Object.keys(counts) as (keyof typeof counts)[]) proofs[key] += counts[key];
      return { report };
    },
  };
}

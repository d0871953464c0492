import { isCancel, selectKey } from "@clack/prompts";
import type { Pack } from "../harness/pack/pack.js";
import { accept } from "../harness/review/accept.js";
import { dropPending, isOutdated } from "../harness/review/pending.js";
import type { Change } from "../harness/snapshots/change.js";
import { describeChange } from "../harness/snapshots/describe-change.js";
import { print, terminalStyle } from "./authoring-terminal.js";

export type Decisions = Record<"accepted" | "rejected" | "skipped", Change[]>;

export function canAsk(): boolean {
  return process.stdin.isTTY === true && process.stdout.isTTY === true;
}

/** Each answer takes effect at once, so Ctrl-C loses none and leaves the rest pending. */
export async function askAbout(pack: Pack, changes: readonly Change[]): Promise<Decisions> {
  const decisions: Decisions = { accepted: [], rejected: [], skipped: [] };
  for (const [index, change] of changes.entries()) {
    print(["", ...describeChange(change, terminalStyle())]);
    const key = await selectKey({
      message: `Change ${index + 1} of ${changes.length}${change.regression ? ", a regression" : ""}`,
      options: [
        { value: "a", label: "accept", hint: "write the snapshot and witnesses" },
        { value: "r", label: "reject", hint: "keep them as they are" },
        { value: "s", label: "skip", hint: "decide later" },
      ],
    });
    if (isCancel(key)) {
      print([`${summarizeDecisions({ ...decisions, skipped: [...decisions.skipped, ...changes.slice(index)] })}`]);
      process.exit(130);
    }
    if (key === "a" && isOutdated(pack, change)) {
      print(["Its files were edited meanwhile, so it is not accepted. Run the tests again."]);
      decisions.skipped.push(change);
    } else if (key === "a") {
      accept(pack, [change]);
      decisions.accepted.push(change);
    } else if (key === "r") {
      dropPending(pack, change);
      decisions.rejected.push(change);
    } else decisions.skipped.push(change);
  }
  return decisions;
}

export function summarizeDecisions({ accepted, rejected, skipped }: Decisions): string {
  return `${accepted.length} accepted, ${rejected.length} rejected, ${skipped.length} still pending`;
}

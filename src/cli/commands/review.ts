import { commandLine } from "../../harness/pack/pack.js";
import { chooseLints } from "../../harness/pack/pack-lints.js";
import { count } from "../../harness/pack/style.js";
import { choosePairs } from "../../harness/pairs/pair.js";
import { accept } from "../../harness/review/accept.js";
import { dropPending, readPending } from "../../harness/review/pending.js";
import { howToApprove } from "../../harness/run/describe-result.js";
import type { Change } from "../../harness/snapshots/change.js";
import { describeChange } from "../../harness/snapshots/describe-change.js";
import { UserError } from "../../user-error.js";
import { askAbout, canAsk, summarizeDecisions } from "../ask-about.js";
import { enterPack, isCi, type PackOption, print, terminalStyle } from "../authoring-terminal.js";
import { EXIT } from "../exit-codes.js";

interface Flags extends PackOption {
  pair?: string[];
  accept?: boolean;
  reject?: boolean;
  skip?: boolean;
}

export async function review(filters: string[], flags: Flags): Promise<void> {
  const pack = enterPack(flags);
  if (isCi() && !flags.skip) {
    throw new UserError("snapshots are never reviewed while CI is set", {
      help: "review them on your own machine, and commit them",
    });
  }
  const ids = chooseLints(pack, filters);
  const pending = readPending(pack);
  // A pending change can be about a pair that is gone.
  choosePairs(pack, flags.pair?.filter((name) => !pending.changes.some(({ pair }) => pair === name)) ?? []);
  const isChosen = ({ lint, pair }: Pick<Change, "lint" | "pair">): boolean =>
    ids.includes(lint) && (flags.pair?.includes(pair) ?? true);
  const changes = pending.changes.filter(isChosen);
  const outdated = pending.outdated.filter(isChosen);
  const rerun = `run \`${commandLine(pack, "test")}\``;
  if (outdated.length > 0) {
    print([
      `Left out: ${count(outdated.length, "change")} whose files were edited since the tests ran; ${rerun} again.`,
    ]);
    process.exitCode = EXIT.failed;
  }
  if (changes.length === 0)
    return print(outdated.length > 0 ? [] : [`Nothing is pending. To look for changes, ${rerun}.`]);

  const hasAnswer = flags.accept || flags.reject || flags.skip;
  if (!hasAnswer && canAsk()) return print([summarizeDecisions(await askAbout(pack, changes))]);

  const isNamed = ({ lint, pair }: Change): boolean => filters.includes(lint) && flags.pair?.includes(pair) === true;
  const accepted = flags.accept ? changes.filter((change) => !change.regression || isNamed(change)) : [];
  const rejected = flags.reject ? changes : [];
  const skipped = changes.filter((change) => !accepted.includes(change) && !rejected.includes(change));
  accept(pack, accepted);
  for (const change of rejected) dropPending(pack, change);
  const style = terminalStyle();
  for (const change of changes) {
    print([
      ...describeChange(change, style),
      ...(skipped.includes(change) ? howToApprove(pack, change, style) : []),
      "",
    ]);
  }
  print([summarizeDecisions({ accepted, rejected, skipped })]);
  if (!hasAnswer) print(["There is no terminal to ask on: add --accept, --reject or --skip."]);
  if (skipped.length > 0 && !flags.skip) process.exitCode = EXIT.failed;
}

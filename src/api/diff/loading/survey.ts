import type { Condition } from "../../../compiler/consumer-project.js";
import type { PackageCode } from "../../runtime/package-code.js";
import type { CodePair, Offered } from "./code-pair.js";
import { freshnessIn } from "./freshness.js";
import { hasLostCall, lostNamesOf } from "./lost-names.js";
import { newFaultsOf } from "./new-faults.js";
import { newNeedsOf } from "./new-needs.js";
import { otherEntryOf, type RuntimeEntry, runtimeEntriesOf, type Suspicion, targetOf } from "./runtime-entries.js";

/** What reading the JavaScript of both versions has shown, as plain data. */
export interface Survey {
  /** The baseline's entry points that lead elsewhere or to other code than before, or that have lost something. */
  compared: { offered: Offered; condition: Condition; environment: string; cleared: Suspicion[] }[];
  unread: [file: string, why: string][];
}

const IS_CLEAR: Record<Suspicion, (entry: RuntimeEntry) => boolean> = {
  faults: (entry) => newFaultsOf(entry).length === 0,
  needs: (entry) => newNeedsOf(entry).length === 0,
  exports: (entry) => lostNamesOf(entry).length === 0,
  call: (entry) => entry.condition === "require" && !hasLostCall(entry),
};

export function surveyCode(pair: CodePair): Survey {
  const compared = runtimeEntriesOf(pair.baseline).flatMap((entry) => {
    const { offered, condition, environment } = entry;
    const next = otherEntryOf(entry);
    const cleared = (Object.keys(IS_CLEAR) as Suspicion[]).filter((each) => IS_CLEAR[each](entry));
    const isSame =
      pair.input.skips &&
      next.module &&
      targetOf(entry) === targetOf(next) &&
      !freshnessIn(pair, environment).isChanged(next.module) &&
      (["faults", "needs", "exports"] as const).every((each) => cleared.includes(each));
    return isSame ? [] : { offered, condition, environment: environment.name, cleared };
  });
  return { compared, unread: unreadIn(pair.current.code) };
}

/** The files that had to be read, and could not be. Nothing is read for this. */
export function unreadIn({ scriptsRead, layout }: PackageCode): Survey["unread"] {
  return [...scriptsRead].flatMap(([file, script]): Survey["unread"] => {
    const why = script ? script.failure : layout.hasFile(file) && "it cannot be opened, or is too large";
    return why ? [[file, why]] : [];
  });
}

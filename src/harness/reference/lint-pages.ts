import { structuredPatch } from "diff";
import type { Lint } from "../../lint/lint.js";
import type { Pack } from "../pack/pack.js";
import { listPairs, type Pair, readPair } from "../pairs/pair.js";
import { readApproved } from "../snapshots/approved.js";
import { fires, proverOf } from "../snapshots/outcome.js";
import { code, fenced, page, table } from "./markdown.js";

const MAX_FINDINGS = 5;

export function lintIndex(lints: readonly Lint[]): string {
  const rows = lints.map(({ id, title, requiredUpdate, level, groups }) => [
    `[${code(id)}](lints/${id}.md)`,
    title,
    requiredUpdate,
    level,
    groups.join(", "),
  ]);
  return page("Lints", [
    "`deny` fails the check when the version bump is too small, `warn` only reports, and `allow` is off until it is turned on.",
    table(["Lint", "Change", "Needs", "Level", "Groups"], rows),
  ]);
}

/** The example is the pair of the lint's name or, if there is none, the first on which it fires. */
export function lintPage(pack: Pack, lint: Lint): string {
  const pairs = listPairs(pack);
  const firing = [...readApproved(pack, lint.id)].filter(([name, outcome]) => pairs.includes(name) && fires(outcome));
  const [pair, outcome] = firing.find(([name]) => name === lint.id) ?? firing[0] ?? [];
  const findings = outcome?.findings.filter(({ status }) => status !== "refuted") ?? [];
  const witness = outcome?.witnesses[findings[0]?.witness ?? ""];
  const isForNode = witness !== undefined && proverOf(witness) === "node";
  const messages = findings.slice(0, MAX_FINDINGS).map(({ message }) => message);
  if (findings.length > MAX_FINDINGS) messages.push(`and ${findings.length - MAX_FINDINGS} more`);
  const needs =
    lint.requiredUpdate === "forbidden"
      ? "**Forbidden** in any release."
      : `Needs a **${lint.requiredUpdate}** update.`;
  return page(`${lint.id}: ${lint.title}`, [
    `${needs} Level: ${code(lint.level)}. Source: [${lint.id}.yaml](../../lints/${lint.id}.yaml).`,
    lint.description,
    "takesOver" in lint.witness &&
      `It takes over findings of ${lint.witness.takesOver.map(code).join(", ")}, with their messages and witnesses.`,
    lint.reference && `Reference: <${lint.reference}>`,
    ...(pair
      ? [
          "## Example",
          `From [test-crates/${pair}](../../test-crates/${pair}):`,
          fenced("diff", changesOf(readPair(pack, pair))),
          "The lint reports:",
          fenced("text", messages.join("\n")),
        ]
      : []),
    "## Witness",
    "none" in lint.witness && `None: ${lint.witness.none.trim()}`,
    witness &&
      `For the first finding, this ${isForNode ? "loads" : "compiles"} against the old version and fails against the new:`,
    witness && fenced(isForNode ? "js" : "ts", witness.slice(witness.indexOf("\n") + 1)),
  ]);
}

function changesOf(pair: Pair): string {
  const names = Object.keys({ ...pair.old, ...pair.new }).sort();
  // A manifest whose version alone changed is no part of the example.
  const bare = (text: string | undefined): string | undefined => text?.replace(/"version": *"[^"]*"/, "");
  return names
    .filter((name) => bare(pair.old[name]) !== bare(pair.new[name]))
    .flatMap((name) => {
      const { hunks } = structuredPatch(name, name, pair.old[name] ?? "", pair.new[name] ?? "", "", "", { context: 2 });
      return hunks.flatMap(({ lines }) => [`@@ ${name} @@`, ...lines.map((line) => line.trimEnd())]);
    })
    .join("\n");
}

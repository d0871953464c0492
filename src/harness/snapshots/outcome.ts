import type { Finding, Location, WitnessProgram } from "../../prove/finding.js";
import type { Files } from "../pack/files.js";

/** An author sees the witness of every path, and far more of the other places than a report lists. A pair's code is the author's own, and is run. */
export const AS_IN_SNAPSHOTS = { everyPath: true, placesListed: 1000, workplace: { runsWitnesses: true } } as const;

/** A finding as a snapshot records it. Compiler messages are left out: they hold paths, and change with its version. */
export interface RecordedFinding {
  path: string;
  entry: string;
  status: "proven" | "refuted" | "inconclusive" | "not-run" | "no witness";
  /** The rest is absent from a refuted finding. */
  message?: string;
  /** `old/index.d.ts:1:1-1:40`, in the side as built. */
  at?: string;
  conditions?: string;
  alsoAt?: string[];
  hint?: string;
  /** The codes of the errors against the new side. */
  errors?: string;
  /** The name of its file in `witnesses/<lint>/`. */
  witness?: string;
}

/** What one lint gives on one pair: a block of its snapshot, and the witness files. The unit of review. */
export interface Outcome {
  findings: readonly RecordedFinding[];
  witnesses: Files;
}

export const NOTHING: Outcome = { findings: [], witnesses: {} };

const OPTIONS_LINE = "// compilerOptions: ";
const PROJECT_LINE = "// compilerOptions of a whole project, for ";
const NODE_LINE = "// nodeOptions: ";

/** Users never see a refuted finding, so it does not count. */
export function fires(outcome: Outcome): boolean {
  return outcome.findings.some(({ status }) => status !== "refuted");
}

export function placeOf({ entry, path }: Pick<RecordedFinding, "entry" | "path">): string {
  return `${entry} ${path}`;
}

export function outcomeOf(pair: string, findings: readonly Finding[]): Outcome {
  const witnesses: Record<string, string> = {};
  const recorded = findings.map((finding): RecordedFinding => {
    const { path, entry, message, witness } = finding;
    if (witness?.status === "refuted") return { path, entry, status: "refuted" };
    const record: RecordedFinding = {
      path,
      entry,
      status: witness?.status ?? "no witness",
      message,
      at: spellLocation(finding.location),
      conditions: finding.conditions.join(", "),
    };
    if (finding.alsoAt.length > 0) record.alsoAt = finding.alsoAt.map(placeOf);
    if (witness?.status !== "proven" && witness?.status !== "not-run") return record;

    const name = freeName(pair, path, witness, Object.keys(witnesses));
    witnesses[name] = `${firstLineOf(witness)}\n${witness.code.trimEnd()}\n`;
    const codes = [...new Set(witness.diagnostics.map(({ code }) => `TS${code}`))].sort().join(", ");
    const errors = witness.status === "proven" ? (witness.thrown?.code ?? codes) : undefined;
    return { ...record, hint: witness.hint.trimEnd(), ...(errors !== undefined && { errors }), witness: name };
  });
  return { findings: recorded, witnesses };
}

/** A witness file's first line holds its options, so that the file alone says how to try it. */
function firstLineOf({ prover, nodeOptions, compilerOptions }: WitnessProgram): string {
  if (prover === "node") return NODE_LINE + JSON.stringify(nodeOptions);
  const isOfProject =
    prover !== "tsc" || compilerOptions.skipLibCheck === false || compilerOptions.declaration === true;
  return (isOfProject ? `${PROJECT_LINE}${prover}: ` : OPTIONS_LINE) + JSON.stringify(compilerOptions);
}

/** A witness of a whole project has been through a compiler's own process already, and needs no second opinion. */
export function proverOf(witnessFile: string): "tsc" | "project" | "node" {
  return witnessFile.startsWith(NODE_LINE) ? "node" : witnessFile.startsWith(PROJECT_LINE) ? "project" : "tsc";
}

export function compilerOptionsOf(witnessFile: string): Record<string, unknown> {
  return JSON.parse(witnessFile.slice(OPTIONS_LINE.length, witnessFile.indexOf("\n")));
}

export function nodeOptionsOf(witnessFile: string): string[] {
  return JSON.parse(witnessFile.slice(NODE_LINE.length, witnessFile.indexOf("\n")));
}

export function pairOfWitness(fileName: string): string {
  return fileName.split(".")[0] ?? fileName;
}

function spellLocation({ side, file, line, column, endLine, endColumn }: Location): string {
  return `${side === "baseline" ? "old" : "new"}/${file}:${line}:${column}-${endLine}:${endColumn}`;
}

/** Named after the finding, so that one more finding renames no other. Lower case, which every file system keeps apart. */
function freeName(pair: string, path: string, witness: WitnessProgram, taken: readonly string[]): string {
  const words = (path.toLowerCase().match(/[a-z0-9_]+/g) ?? []).join("-").slice(0, 48);
  // `x.d.mts` would be a declaration file.
  const slug = words === "" ? "entry" : words.replace(/^d$/, "d_");
  const extension = witness.fileName.slice(witness.fileName.lastIndexOf("."));
  for (let count = 1; ; count++) {
    const name = `${pair}.${slug}${count > 1 ? `-${count}` : ""}${extension}`;
    if (!taken.includes(name)) return name;
  }
}

import JSON5 from "json5";
import { z } from "zod";
import { UserError } from "../../user-error.js";
import type { RecordedFinding } from "./outcome.js";

const FORMAT_VERSION = 1;

/** One lint's findings, by pair. */
export type Snapshot = ReadonlyMap<string, readonly RecordedFinding[]>;

const recordedFinding = z.strictObject({
  path: z.string(),
  entry: z.string(),
  status: z.enum(["proven", "refuted", "inconclusive", "not-run", "no witness"]),
  message: z.string().optional(),
  at: z.string().optional(),
  conditions: z.string().optional(),
  alsoAt: z.array(z.string()).optional(),
  hint: z.string().optional(),
  errors: z.string().optional(),
  witness: z.string().optional(),
});
const snapshotFile = z.strictObject({
  formatVersion: z.literal(FORMAT_VERSION),
  pairs: z.record(z.string(), z.array(recordedFinding)),
});

/** One sorted block a pair, with a comma after each line, so that branches that add pairs merge cleanly. */
export function printSnapshot(snapshot: Snapshot): string {
  const blocks = [...snapshot.keys()].sort().flatMap((pair) => {
    const lines = (snapshot.get(pair) ?? []).flatMap(printFinding);
    return lines.length === 0
      ? []
      : [`    ${JSON.stringify(pair)}: [`, ...lines.map((line) => `      ${line}`), "    ],"];
  });
  const header = "// Written by `semver-witness review` and `semver-witness test -u`.";
  return [header, "{", `  formatVersion: ${FORMAT_VERSION},`, "  pairs: {", ...blocks, "  },", "}", ""].join("\n");
}

export function printFinding(finding: RecordedFinding): string[] {
  const fields = recordedFinding
    .keyof()
    .options.filter((key) => finding[key] !== undefined)
    .map((key) => `${key}: ${JSON.stringify(finding[key])}`);
  return finding.status === "refuted"
    ? [`{ ${fields.join(", ")} },`]
    : ["{", ...fields.map((field) => `  ${field},`), "},"];
}

export function parseSnapshot(text: string, file: string): Snapshot {
  const help = "mend the file, or delete it and run the tests to propose it afresh";
  let value: { formatVersion?: unknown } | null;
  try {
    value = JSON5.parse(text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    const cause = /^<{7} /m.test(text)
      ? "a merge conflict is unresolved"
      : message.replace(/^JSON5: | at \d+:\d+$/g, "");
    throw new UserError(`the snapshot is not JSON5: ${cause}`, {
      place: { file, line: lineNumber, column: columnNumber },
      help,
    });
  }
  if (typeof value?.formatVersion === "number" && value.formatVersion > FORMAT_VERSION) {
    throw new UserError(
      `the snapshot has format ${value.formatVersion}, and this release reads format ${FORMAT_VERSION}`,
      {
        place: { file },
        help: "upgrade semver-witness",
      },
    );
  }
  const parsed = snapshotFile.safeParse(value);
  if (parsed.success) return new Map(Object.entries(parsed.data.pairs));
  const [issue] = parsed.error.issues;
  throw new UserError(`the snapshot is malformed at "${issue?.path.join(".")}": ${issue?.message}`, {
    place: { file },
    help,
  });
}

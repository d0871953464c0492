import type { Update } from "../packages/update-between.js";
import type { Finding, Limit } from "../prove/finding.js";

export type { Update };

/** The lines that a finding is about. A declaration map is followed back to the source where there is one. */
export interface Excerpt {
  /** Relative to the package, with `/`. */
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  /** From `line` on: at most five, each whole unless it is very long. */
  lines: string[];
  /** How many characters were cut from the start of the first line. */
  cutColumns: number;
  /** Whether the user's own folder holds this very file, so that an annotation can point at it. */
  inWorkTree: boolean;
}

export interface ReportedFinding extends Omit<Finding, "merged"> {
  /** After config, and at most `warn` where the witness is inconclusive. */
  level: "deny" | "warn";
  /** No update is enough for what is `forbidden`. */
  requiredUpdate: "major" | "minor" | "forbidden";
  /** Whether the declared update is enough for it. */
  covered: boolean;
  /** Null where the file cannot be read. */
  excerpt: Excerpt | null;
}

export interface AcceptedFinding extends ReportedFinding {
  reason: string;
}

export interface UnresolvedImport {
  side: "baseline" | "current";
  specifier: string;
  file: string;
}

export interface PackageReport {
  name: string;
  /** The current version's `package.json`, relative to the working directory. Null unless it is the user's folder. */
  manifest: { file: string; versionLine: number } | null;
  /** What each side was taken from. Null where there is nothing to compare with. */
  baseline: string | null;
  current: string;
  baselineVersion: string | null;
  currentVersion: string;
  declaredUpdate: Update;
  declaredBy: "manifest" | "release-type" | "changesets";
  /** The largest that a denied finding needs. One that is forbidden does not count here, and fails the package anyway. */
  requiredUpdate: Update;
  /** The smallest version after the baseline that is enough. */
  minimumVersion: string;
  passed: boolean;
  findings: ReportedFinding[];
  /** Taken out of `findings` by the config. */
  accepted: AcceptedFinding[];
  /** Candidates whose witness compiles against both versions. Only where they were asked for. */
  refuted?: ReportedFinding[];
  unresolvedImports: UnresolvedImport[];
  /** What a limit kept the check from deciding. A break may hide behind each. */
  limits: Limit[];
  notes: string[];
}

/** Why a package of the run has no verdict, or one that cannot be trusted. */
export interface ReportError {
  package: string;
  message: string;
  help: string | null;
}

export interface LintSummary {
  title: string;
  description: string;
  reference: string | null;
}

/** The result of a check. `schemas/report.schema.json` describes it as JSON. */
export interface Report {
  schemaVersion: 1;
  toolVersion: string;
  /** Every package passed, and there is no error. */
  passed: boolean;
  packages: PackageReport[];
  errors: ReportError[];
  /** About the run as a whole, such as an accepted finding that is no longer found. */
  warnings: string[];
  /** The lints that the findings name, by id. */
  lints: Record<string, LintSummary>;
}

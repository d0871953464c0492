export { check } from "./check/check.js";
export type { CheckOptions } from "./check/check-options.js";
export type {
  AcceptedFinding,
  Excerpt,
  LintSummary,
  PackageReport,
  Report,
  ReportError,
  ReportedFinding,
  UnresolvedImport,
  Update,
} from "./check/report.js";
export type { Timings } from "./check/timings.js";
export type { Limit, Location, Witness, WitnessDiagnostic } from "./prove/finding.js";
export { type FormatOptions, formatReport } from "./report/format-report.js";
export type { Format } from "./report/formats.js";
export { UserError } from "./user-error.js";

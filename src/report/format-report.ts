import type { Report } from "../check/report.js";
import type { Format } from "./formats.js";
import { githubAnnotations } from "./github-annotations.js";
import { markdownReport } from "./markdown-report.js";
import { sarifReport } from "./sarif-report.js";
import { textReport } from "./text-report.js";

export interface FormatOptions {
  /** For text: ANSI colours. */
  color?: boolean;
  /** For text: no digest, and each witness in full. */
  verbose?: boolean;
  /** For SARIF and annotations: the way from the top of the repository to the check's working directory. */
  pathPrefix?: string;
}

/** A report as text in one of the formats. It ends with a line break. */
export function formatReport(given: Report, format: Format, options: FormatOptions = {}): string {
  const { color = false, verbose = false, pathPrefix = "." } = options;
  // A report that an earlier release has saved has no `limits`.
  const report = { ...given, packages: given.packages.map((one) => ({ ...one, limits: one.limits ?? [] })) };
  switch (format) {
    case "text":
      return textReport(report, { color, verbose });
    case "json":
      return `${JSON.stringify(given, null, 2)}\n`;
    case "sarif":
      return sarifReport(report, pathPrefix);
    case "markdown":
      return markdownReport(report);
    case "github":
      return githubAnnotations(report, pathPrefix);
  }
}

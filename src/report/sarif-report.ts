import { createHash } from "node:crypto";
import type { AcceptedFinding, PackageReport, Report, ReportedFinding } from "../check/report.js";
import { repositoryPlace } from "./repository-place.js";
import { blindSpotsOf, evidenceOf, placeOf, prohibitionOf, severityOf, verdictOf } from "./wording.js";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

/** SARIF 2.1.0, with one run for the whole report. */
export function sarifReport(report: Report, prefix: string): string {
  const ids = Object.keys(report.lints);
  const rules = Object.entries(report.lints).map(([id, { title, description, reference }]) => ({
    id,
    shortDescription: message(title),
    fullDescription: message(description),
    help: message(`${description}\n\nRun \`semver-witness explain ${id}\` for more.`),
    helpUri: reference && URL.canParse(reference) ? new URL(reference).href : undefined,
  }));
  const notification = (level: string, text: string) => ({ level, message: message(text) });
  const notifications = [
    ...report.errors.map((error) => notification("error", `${error.package}: ${error.message}`)),
    ...report.warnings.map((warning) => notification("warning", warning)),
    ...report.packages.flatMap((one) => [
      ...blindSpotsOf(one).map((warning) => notification("warning", `${one.name}: ${warning}`)),
      ...[...one.notes, verdictOf(one).join("; ")].map((note) => notification("note", note)),
    ]),
  ];
  const run = {
    tool: { driver: { name: "semver-witness", semanticVersion: report.toolVersion, rules } },
    invocations: [{ executionSuccessful: report.errors.length === 0, toolExecutionNotifications: notifications }],
    columnKind: "utf16CodeUnits",
    results: report.packages.flatMap((one) =>
      [...one.findings, ...one.accepted].map((finding) => ({
        ruleIndex: ids.indexOf(finding.lint),
        ...result(finding, one, prefix),
      })),
    ),
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: "2.1.0", runs: [run] }, null, 2)}\n`;
}

function result(finding: ReportedFinding | AcceptedFinding, report: PackageReport, prefix: string): object {
  const { lint, entry, path, witness } = finding;
  const place = repositoryPlace(report, prefix, finding);
  const { file, line, ...inPackage } = finding.excerpt ?? finding.location;
  const span = place ? place.span : inPackage;
  const lines = [
    `${finding.message}.`,
    !place?.span && `At ${placeOf(finding)}.`,
    prohibitionOf(finding),
    evidenceOf(finding, report),
    witness?.hint,
  ];
  return {
    ruleId: lint,
    level: severityOf(finding),
    message: message(
      lines
        .filter(Boolean)
        .join("\n")
        .replace(/[\\[\]]/g, "\\$&"),
    ),
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: (place?.file ?? file).split("/").map(encodeURIComponent).join("/") },
          region: {
            startLine: place?.line ?? line,
            startColumn: span?.column,
            endLine: span?.endLine,
            endColumn: span?.endColumn,
          },
        },
        logicalLocations: [{ name: path, fullyQualifiedName: `${entry}:${path}` }],
      },
    ],
    partialFingerprints: {
      "semverWitness/v1": createHash("sha256")
        .update(JSON.stringify([lint, entry, path]))
        .digest("hex"),
    },
    suppressions: "reason" in finding ? [{ kind: "external", justification: finding.reason }] : [],
    properties: { package: report.name, requiredUpdate: finding.requiredUpdate, witness },
  };
}

/** Braces mark placeholders in SARIF. In a result, brackets also mark links. */
function message(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&") };
}

import { toolVersion } from "../tool-version.js";
import type { UserError } from "../user-error.js";
import type { CheckedPackage, Task } from "./check-package.js";
import { setting } from "./config/layer.js";
import type { Report, ReportError } from "./report.js";

export type Outcome = (CheckedPackage & { task: Task }) | { name: string; error: UserError };

export function assembleReport(outcomes: readonly Outcome[], warnings: string[]): Report {
  const checked = outcomes.filter((outcome) => "report" in outcome);
  const packages = checked.map(({ report }) => report);
  const errors = outcomes.flatMap(errorsOf);
  const named = checked.flatMap(({ report, task }) => {
    const ids = new Set([...report.findings, ...report.accepted, ...(report.refuted ?? [])].map(({ lint }) => lint));
    return task.lints.filter(({ id }) => ids.has(id));
  });
  return {
    schemaVersion: 1,
    toolVersion: toolVersion(),
    passed: errors.length === 0 && packages.every(({ passed }) => passed),
    packages,
    errors,
    // An entry may be meant for the package that could not be checked.
    warnings: checked.length === outcomes.length ? warnings : [],
    lints: Object.fromEntries(
      named.map(({ id, title, description, reference }) => [id, { title, description, reference: reference ?? null }]),
    ),
  };
}

function errorsOf(outcome: Outcome): ReportError[] {
  if ("error" in outcome) return [reported(outcome.name, outcome.error)];
  return [...(outcome.unfinished ? [reported(outcome.report.name, outcome.unfinished)] : []), ...unresolvedOf(outcome)];
}

function reported(name: string, { message, help }: UserError): ReportError {
  return { package: name, message, help: help ?? null };
}

function unresolvedOf(outcome: CheckedPackage & { task: Task }): ReportError[] {
  const { name, unresolvedImports } = outcome.report;
  if (unresolvedImports.length === 0 || !setting(outcome.task.layers, "denyUnresolved")) return [];
  const specifiers = [...new Set(unresolvedImports.map(({ specifier }) => `\`${specifier}\``))];
  return [
    {
      package: name,
      message: `unresolved imports may hide breaks: ${specifiers.join(", ")}`,
      help: "declare and install the packages that hold their types",
    },
  ];
}

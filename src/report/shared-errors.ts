import type { ReportError } from "../check/report.js";

/** For readers, an error stands once with all the packages that it stopped, as a build at a workspace's root does. */
export function sharedErrors(errors: readonly ReportError[]): ReportError[] {
  const byText = new Map<string, ReportError>();
  for (const error of errors) {
    const text = JSON.stringify([error.message, error.help]);
    const earlier = byText.get(text);
    byText.set(text, earlier ? { ...earlier, package: `${earlier.package}, ${error.package}` } : error);
  }
  return [...byText.values()];
}

import type { ReportError } from "../check/report.js";

/** The folder of the file that a message starts with. */
const FOLDER = /^[^\s:]*[\\/](?=[^\s\\/]+: )/;

/**
 * For readers, an error stands once with all the packages that it stopped, as a build at a workspace's root does. So does one
 * that each has in a file of its own, which is then named without its folder.
 */
export function sharedErrors(errors: readonly ReportError[]): ReportError[] {
  const byText = new Map<string, ReportError>();
  for (const error of errors) {
    const general = error.message.replace(FOLDER, "");
    const text = JSON.stringify([general, error.help]);
    const earlier = byText.get(text);
    const message = earlier?.message === error.message ? error.message : general;
    byText.set(text, earlier ? { ...earlier, package: `${earlier.package}, ${error.package}`, message } : error);
  }
  return [...byText.values()];
}

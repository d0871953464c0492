import type { PackageOnDisk } from "./package-on-disk.js";

export interface PreparedPackage extends PackageOnDisk {
  /** The folder that it was made from, which also holds the sources that are not published. */
  madeFrom: string;
  /** Where its declarations had to be emitted: the imports in its sources that did not resolve. */
  emitted?: { from: string; unresolved: { file: string; specifier: string }[] };
  /** Whether the compiler's output takes the place of what its build script would have a bundler make. */
  isStandIn?: boolean;
  /** What was done to it, or left in doubt. Each continues a sentence that starts with the package. */
  notes?: string[];
}

import type { Supervision } from "../../compiler/supervision.js";

/** What the provers need that work in folders and processes of their own. */
export interface Workplace {
  /** A new, empty folder, which the owner removes. */
  folder(): string;
  supervision: Supervision;
  /** Whether a witness may run the package's code. */
  runsWitnesses: boolean;
  /** The folder of a release of `typescript`, or why there is none. */
  compiler(version: string): Promise<{ directory: string } | { missing: string }>;
}

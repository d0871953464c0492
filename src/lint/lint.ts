import type { PreparedQuery } from "../query/runtime.js";

export type Level = "deny" | "warn" | "allow";
/** No update is enough for what is `forbidden`. */
export type RequiredUpdate = "major" | "minor" | "forbidden";

/** A constant that a lint hands to its query. */
export type Argument = string | number | boolean | null | readonly Argument[];

/**
 * What tries a witness. `tsc` sees the errors in the witness alone, and `tsc-project` those of a whole project, the
 * package's declarations included. `tsc-oldest` does the same with the oldest compiler that the package supports.
 */
export const PROVERS = ["tsc", "tsc-project", "tsc-oldest", "node"] as const;
export type ProverName = (typeof PROVERS)[number];

/** The flags that a lint may give Node. None of them loads or runs anything. */
export const NODE_OPTION: RegExp = /^--(conditions=[^\0]+|no-experimental-require-module)$/;

export interface WitnessRecipe {
  /** `tsc` where it is absent. */
  prover?: ProverName;
  /** Flags for Node, each of `NODE_OPTION`'s form. */
  nodeOptions?: readonly string[];
  hintTemplate: string;
  template: string;
  /** For facts that only the witness needs. It must give exactly one row. */
  query?: string;
  /** The plan of `query`. Loading sets it, so that running needs no parser. */
  preparedQuery?: PreparedQuery;
  arguments: Readonly<Record<string, Argument | { inherit: string }>>;
}

/** One of a lint's queries. Loading plans it, so that running needs no parser. */
export interface LintQuery {
  text: string;
  /** Where it stands in the lint's file. */
  key: readonly PropertyKey[];
  plan: PreparedQuery;
  arguments: Readonly<Record<string, Argument>>;
}

/** A lint file, validated. Plain data. */
export interface Lint {
  id: string;
  /** The file that it was loaded from. */
  file: string;
  title: string;
  description: string;
  /** What it judges: the change from the baseline, or the current version alone. */
  about: "change" | "version";
  /** Set by config, for a lint about one version: `new` leaves out what the baseline had too. */
  findings?: "all" | "new";
  requiredUpdate: RequiredUpdate;
  level: Level;
  /** Names under which config and flags can address several lints at once. */
  groups: readonly string[];
  reference?: string;
  /** A row of any of them is a candidate. */
  queries: readonly LintQuery[];
  /** Empty for a lint that takes over findings, since each keeps its message and its witness. */
  errorTemplate: string;
  /** `takesOver` holds the ids and groups that the file names. */
  witness: WitnessRecipe | { none: string } | { takesOver: readonly string[] };
  /** The lints that `takesOver` stands for. Their findings are this lint's at the places that its queries select. */
  sources?: readonly Source[];
}

/** A lint whose findings another takes over, with the level and the required update that they have there. */
export interface Source extends Pick<Lint, "level" | "requiredUpdate"> {
  lint: Lint;
}

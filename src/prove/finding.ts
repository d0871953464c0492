import type { Limit } from "../api/diff/versions.js";
import type { Location } from "../lint/location.js";

export type { Limit, Location };

export interface WitnessDiagnostic {
  code: number;
  message: string;
}

/** What Node threw. `code` is the error's, or else its name. */
export interface Thrown {
  code: string;
  message: string;
}

export interface WitnessProgram {
  /** `tsc`, `node`, or another release of the compiler, such as `tsc@5.4.5`. */
  prover: string;
  /** One or two lines for people. */
  hint: string;
  fileName: `witness.${"mts" | "cts" | "tsx" | "ts" | "mjs" | "cjs"}`;
  /** Imports the package by its published name. The part under test follows the line `// use`. */
  code: string;
  /** As in `tsconfig.json`. `strict`, `noEmit` and `skipLibCheck` are among them. Empty for Node. */
  compilerOptions: Readonly<Record<string, unknown>>;
  /** Only for Node: its flags. */
  nodeOptions?: readonly string[];
}

/** `diagnostics` are the compiler's errors against the current version, and `thrown` is Node's. */
export type Witness = WitnessProgram & { diagnostics: WitnessDiagnostic[]; thrown?: Thrown } & (
    | { status: "proven" }
    | { status: "refuted" }
    | { status: "not-run"; reason: string }
    | { status: "inconclusive"; reason: string; baselineDiagnostics: WitnessDiagnostic[] }
  );

/** Another way to reach what a finding is about. */
export interface OtherPlace {
  entry: string;
  path: string;
}

/** A finding that is not reported, since another has the same cause. */
export interface Merged extends OtherPlace {
  lint: string;
  takenFrom: string | undefined;
  /** Whether it is that finding again, as severe and as well proven, and no mere effect of it. */
  isEqual: boolean;
}

/** One change that one lint found, before config and version rules are applied. */
export interface Finding {
  lint: string;
  /** The lint that found it, where `lint` has taken it over. Config that names either applies. */
  takenFrom?: string;
  /** The specifier that users import. */
  entry: string;
  /** The conditions of `entry` under which the change shows. */
  conditions: ("import" | "require")[];
  path: string;
  message: string;
  location: Location;
  /** The nearest other places where it shows. */
  alsoAt: OtherPlace[];
  /** How many more there are. */
  alsoAtMore: number;
  /** Those merged into it at a path that the config names. No part of a report. */
  merged?: Merged[];
  /** Null where the lint has none. */
  witness: Witness | null;
}

import type { Limit } from "../api/diff/versions.js";
import type { Location } from "../lint/location.js";

export type { Limit, Location };

export interface WitnessDiagnostic {
  code: number;
  message: string;
}

export interface WitnessProgram {
  /** One or two lines for people. */
  hint: string;
  fileName: "witness.mts" | "witness.cts" | "witness.tsx";
  /** Imports the package by its published name. The part under test follows the line `// use`. */
  code: string;
  /** As in `tsconfig.json`. `strict`, `noEmit` and `skipLibCheck` are among them. */
  compilerOptions: Readonly<Record<string, unknown>>;
}

/** `diagnostics` are the compiler's errors against the current version. */
export type Witness = WitnessProgram & { diagnostics: WitnessDiagnostic[] } & (
    | { status: "proven" }
    | { status: "refuted" }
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

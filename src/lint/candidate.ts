import type { Place } from "../api/model/place.js";
import type { Condition } from "../compiler/consumer-project.js";
import type { Level, Lint, RequiredUpdate, WitnessRecipe } from "./lint.js";
import type { Location } from "./location.js";

/** One row of a lint's query, whose witness has yet to decide. Its templates are rendered when they are first read. */
export interface Candidate {
  lint: string;
  /** The lint that found it, where `lint` has taken it over. */
  takenFrom?: string;
  about: Lint["about"];
  level: Level;
  requiredUpdate: RequiredUpdate;
  /** How many filters the lint's query has. */
  conditionCount: number;
  entry: string;
  condition: Condition | null;
  /** The flags that bring Node to the row's environment, where it is about a fact of loading. */
  nodeOptions?: readonly string[];
  /** Tells which prover takes it without rendering its witness. Absent where the lint has none. */
  recipe?: WitnessRecipe;
  /** Whether its query lists a declaration once, though both conditions may have it. */
  isListedOnce: boolean;
  path: string;
  /** The place that gave the path. */
  place: Place | null;
  /** How far that place lies from the package's root. */
  depth: number;
  /** What changed, by every name that it has. Two candidates of one lint that share one are one finding. */
  causes: readonly string[];
  message: string;
  location: Location;
  /** `code` still has its markers. Null where the lint has no witness, or none for this row. */
  witness: { hint: string; code: string } | { hint: string; failure: string } | null;
}

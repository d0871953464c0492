import type { Type } from "../../compiler/typescript.js";
import type { Place } from "../model/place.js";

/** A type, and the place that has it in one of the versions. */
export interface Subject {
  side: Place;
  type: Type;
}

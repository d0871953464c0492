import { clamp } from "./math.js";
// must-not-fire: imported_name_missing -- it now comes through an `export *`
import { round } from "./numbers.js";
export const percent = (value) => round(clamp(value));

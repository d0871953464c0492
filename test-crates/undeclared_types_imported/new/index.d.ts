// must-fire: undeclared_types_imported -- only the author has it now
import type { Color } from "palette";
// must-not-fire: undeclared_types_imported -- it is still a dependency
import type { Length } from "ruler";

export declare function stroke(color: Color, width: Length): void;

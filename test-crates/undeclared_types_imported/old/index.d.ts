import type { Color } from "palette";
import type { Length } from "ruler";

export declare function stroke(color: Color, width: Length): void;

// must-fire: declaration_reference_broken -- the other file no longer exports it
import type { Level } from "./parts.js";
// must-not-fire: declaration_reference_broken -- the other file passes it on
import type { Sink } from "./parts.js";

// must-fire: declaration_reference_broken -- its declaration is gone
export declare function stamp(clock: Clock): void;
export declare function log(level: Level, sink: Sink): void;
// must-not-fire: declaration_reference_broken -- it is now a type parameter
export declare function format<Format extends (line: string) => string = (line: string) => string>(using: Format): void;

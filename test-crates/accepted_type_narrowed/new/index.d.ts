// must-fire: accepted_type_narrowed -- a union loses a literal.
export type Codec = "opus" | "flac";
export declare function transcode(codec: Codec): void;

// must-fire: accepted_type_narrowed -- a union loses a variant.
export type Source = { kind: "file"; path: string };
export declare function open(source: Source): void;

// must-not-fire: accepted_type_narrowed -- users only get this one.
export type Quality = "high" | "low";
export declare function quality(): Quality;

// must-fire: default_export_missing -- a type alias.
export type Size = "small" | "large";
export type { Size as default };

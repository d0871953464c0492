// must-not-fire: type_alias_missing -- an interface takes its place.
export interface Inset {
  left: number;
}

// must-fire: default_export_missing -- an enum.
export declare enum Level {
  Low,
}
export default Level;

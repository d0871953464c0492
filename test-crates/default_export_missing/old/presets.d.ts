// must-fire: default_export_missing -- a namespace.
export declare namespace presets {
  const dark: string;
}
export default presets;

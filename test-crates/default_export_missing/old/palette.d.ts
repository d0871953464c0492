// must-fire: default_export_missing -- a constant.
export declare const palette: string[];
export default palette;

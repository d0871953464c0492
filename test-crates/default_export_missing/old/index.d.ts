// must-fire: default_export_missing -- only the named export is left.
export declare function highlight(code: string): string;
export default highlight;

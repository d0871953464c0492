// must-fire: default_export_missing -- a class.
export declare class Theme {}
export default Theme;

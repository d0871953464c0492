// must-fire: default_export_missing -- in CommonJS, where the synthetic default would hide it from an ES module.
export declare function tokenize(code: string): string[];
export default tokenize;

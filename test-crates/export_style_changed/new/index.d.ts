// must-fire: export_style_changed -- `export =` becomes a default export.
declare function singularize(word: string): string;
export default singularize;

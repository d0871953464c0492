// must-not-fire: export_style_changed -- the style stays.
declare function count(words: string): number;
export = count;

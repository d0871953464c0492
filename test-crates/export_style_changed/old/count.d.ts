// must-not-fire: export_style_changed -- the style stays.
declare function count(text: string): number;
export = count;

// must-fire: export_style_changed -- the reverse.
declare class Stemmer {
  stem(word: string): string;
}
export = Stemmer;

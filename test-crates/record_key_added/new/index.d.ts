type Locale = "en" | "de" | "fr";
// must-fire: record_key_added -- the union of its keys has grown.
export declare function translate(texts: Record<Locale, string>): void;

type Side = "left" | "start" | "end";
// must-not-fire: record_key_added -- the union has lost a key as well.
export declare function pad(sizes: Record<Side, number>): void;

// must-not-fire: record_key_added -- the new member is no key of the record.
export declare function colour(shades: Record<"dark" | "light", string> & { accent: string }): void;

export {};

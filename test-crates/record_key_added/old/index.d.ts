type Locale = "en" | "de";
export declare function translate(texts: Record<Locale, string>): void;

type Side = "left" | "right";
export declare function pad(sizes: Record<Side, number>): void;

export declare function colour(shades: Record<"dark" | "light", string>): void;

export {};

// Near miss: it stays.
export declare function words(text: string): string[];

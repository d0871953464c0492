export declare function diff(before: string, after: string): string;

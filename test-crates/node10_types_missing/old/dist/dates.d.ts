// Near misses: `typesVersions` still leads to `./dates`, and never led to `./times`.
export declare function today(): string;

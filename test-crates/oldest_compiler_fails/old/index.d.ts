export declare function first<T>(list: T[]): T;

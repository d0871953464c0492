export declare function setting(name: string): string;

export declare function mode(name: string): string;

export declare function option(name: string): string;

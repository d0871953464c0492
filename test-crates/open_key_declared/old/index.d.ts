export declare function track(event: { [name: string]: unknown }): void;

export declare function headers(): { [name: string]: string };

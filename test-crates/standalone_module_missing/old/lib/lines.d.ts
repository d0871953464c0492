// Fires: nothing in the package uses it, so it is there for users.
export declare function lines(text: string): string[];

export declare function parse(text: string): unknown;

export declare class Store {
  all(): Promise<Map<string, number[]>>;
  private cache;
}

interface Hooks {
  onError?: (error: Error) => void;
}
export declare function listen(hooks: Hooks): void;

export declare function log(value: any): void;

/** @internal */
export declare const state: any;

export {};

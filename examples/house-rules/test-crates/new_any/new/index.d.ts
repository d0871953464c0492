// must-fire: new_any
export declare function parse(text: string): any;

export declare class Store {
  // must-fire: new_any -- deep in type arguments
  all(): Promise<Map<string, any[]>>;
  // must-not-fire: new_any -- it is private
  private cache: any;
}

interface Hooks {
  // must-fire: new_any -- in a callback of a type that is not exported
  onError?: (error: any) => void;
}
export declare function listen(hooks: Hooks): void;

// must-not-fire: new_any -- it was there before
export declare function log(value: any, level?: number): void;

// must-fire: new_any -- it has become public
export declare const state: any;

// must-fire: new_any -- in a new export
export declare const format: <T extends Record<string, any>>(values: T) => string;

// must-not-fire: new_any -- the library's own members are not ours, and neither a name nor a string is the keyword
export declare function many(company: "any", when: Date): Map<string, Function>;

export {};

export interface User {
  name: string;
}
type Maybe<T> = T | undefined;

// must-fire: promised_result_may_be_undefined
export declare function find(id: string): Promise<User | undefined>;

export declare class Store {
  // must-fire: promised_result_may_be_undefined -- through an alias, in a generic method
  first<T extends object>(list: T[]): Promise<Maybe<T>>;
  // must-fire: promised_result_may_be_undefined -- a promise that is no call's result
  readonly ready: PromiseLike<boolean | undefined>;
}

export type Found = User | undefined;
// must-fire: promised_result_may_be_undefined -- only the alias changed
export declare const search: (text: string) => Promise<Found>;

// must-not-fire: promised_result_may_be_undefined -- it could be undefined before
export declare function peek(): Promise<string | number | undefined>;

// must-not-fire: promised_result_may_be_undefined -- it gained null
export declare function load(): Promise<string | null>;

// must-not-fire: promised_result_may_be_undefined -- the elements may be undefined, and not the result
export declare function list(): Promise<(string | undefined)[]>;

// must-not-fire: promised_result_may_be_undefined -- it was no promise
export declare function count(): Promise<number | undefined>;

// must-not-fire: promised_result_may_be_undefined -- it promised nothing
export declare function save(): Promise<string | undefined>;

// must-not-fire: promised_result_may_be_undefined -- users hand this promise in
export declare function settle(work: Promise<string | undefined>): void;

export {};

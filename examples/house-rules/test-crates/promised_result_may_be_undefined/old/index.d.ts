export interface User {
  name: string;
}
type Maybe<T> = T | undefined;

export declare function find(id: string): Promise<User>;

export declare class Store {
  first<T extends object>(list: T[]): Promise<T>;
  readonly ready: PromiseLike<boolean>;
}

export type Found = User;
export declare const search: (text: string) => Promise<Found>;

export declare function peek(): Promise<string | undefined>;

export declare function load(): Promise<string>;

export declare function list(): Promise<(string)[]>;

export declare function count(): number;

export declare function save(): Promise<void>;

export declare function settle(work: Promise<string>): void;

export {};

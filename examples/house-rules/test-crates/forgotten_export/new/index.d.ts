import type { Clock } from "clock";
import type { Level } from "./levels.js";

type Id = string;
interface Entity {}
declare class Engine {}
declare enum Mode {
  Fast,
}
interface Renamed {}
declare const defaults: { port: number };

// must-fire: forgotten_export -- a signature
export declare function find(id: Id): void;

// must-fire: forgotten_export -- the same type again, in the same finding
export declare function findAll(ids: Id[]): void;

// must-fire: forgotten_export -- a base
export interface User extends Entity {}

// must-fire: forgotten_export -- a constraint
export declare function start<T extends Engine>(engine: T): void;

export interface Job {
  // must-fire: forgotten_export -- deep in a member
  modes(): Promise<Array<Mode>>;
}

export declare class Car {
  // must-not-fire: forgotten_export -- it is private
  private engine: Engine;
}

// must-not-fire: forgotten_export -- one is exported under another name, and one by another entry point
export declare function log(value: Renamed, level: Level): void;

// must-not-fire: forgotten_export -- a dependency's type, the library's, and a value
export declare function wait(clock: Clock, until: Date, options: typeof defaults): void;

export type { Renamed as Named };

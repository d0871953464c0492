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

export declare function find(id: string): void;

export interface User {}

export declare function start<T extends object>(engine: T): void;

export interface Job {
  modes(): Promise<Array<number>>;
}

export declare class Car {
  private engine: Engine;
}

export declare function log(value: Renamed, level: Level): void;

export declare function wait(clock: Clock, until: Date, options: typeof defaults): void;

export type { Renamed as Named };

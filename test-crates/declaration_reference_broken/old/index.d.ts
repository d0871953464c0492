import type { Level, Sink } from "./parts.js";

interface Clock {
  now(): number;
}
interface Format {
  (line: string): string;
}
export declare function stamp(clock: Clock): void;
export declare function log(level: Level, sink: Sink): void;
export declare function format(using: Format): void;
export {};

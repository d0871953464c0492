/// <reference lib="esnext.disposable" />

// must-fire: protocol_lost -- no longer iterable.
export declare class Ring {
  size: number;
}

// must-fire: protocol_lost -- no longer iterable with `for await`.
export declare function tail(): { stop(): void };

// must-fire: protocol_lost -- no longer disposable.
export declare class Lock {
  release(): void;
}

// must-not-fire: protocol_lost -- it stays iterable.
export declare class Stack {
  [Symbol.iterator](): Iterator<number>;
}

// must-not-fire: protocol_lost -- users neither get nor write this one.
/** @sealed */
interface Batch {
  size: number;
}
export declare function submit(batch: Batch): void;

export {};

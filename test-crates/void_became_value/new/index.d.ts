export declare class Queue {
  // must-fire: void_became_value -- it gives a value.
  push(job: string): number;
  // must-fire: void_became_value -- its promise gives a value.
  drain(): Promise<number>;
  // must-not-fire: void_became_value -- it gives a promise.
  close(): Promise<void>;
  // must-not-fire: void_became_value -- callers used the result.
  peek(): number;
  // must-not-fire: void_became_value -- only its parameter changes.
  pause(reason?: string): void;
}

// must-not-fire: void_became_value -- users return this one, and do not get it.
export declare function each(visit: () => void | boolean): void;

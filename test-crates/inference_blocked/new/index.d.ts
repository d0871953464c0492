// must-fire: inference_blocked -- the fallback could be wider than the choices.
export declare function choose<T>(choices: T[], fallback: NoInfer<T>): T;

// must-not-fire: inference_blocked -- it was left out of inference before.
export declare function first<T>(choices: T[], fallback: NoInfer<T> | null): T;

// must-not-fire: inference_blocked -- it still takes part.
export declare function last<T>(choices: T[], fallback: T | null): T;

export declare class Deck<T> {
  // must-not-fire: inference_blocked -- nothing is inferred in a call of it.
  add(card: NoInfer<T>): void;
}

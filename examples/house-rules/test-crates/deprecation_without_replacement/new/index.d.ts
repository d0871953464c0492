export declare function connect(options: Options): void;

interface Options {
  // must-fire: deprecation_without_replacement -- an option of a type that is not exported
  /** @deprecated */
  retries?: number;
}

// must-fire: deprecation_without_replacement -- it has no text
/** @deprecated */
export declare function open(): void;

export declare class Client {
  // must-fire: deprecation_without_replacement -- the text names nothing
  /** @deprecated Since 1.1. Do not use it. */
  close(): void;
  send(data: string): void;
  // must-fire: deprecation_without_replacement -- one overload
  /** @deprecated */
  send(data: number): void;
}

// must-not-fire: deprecation_without_replacement -- a link
/** @deprecated Superseded: {@link connect}. */
export declare function dial(): void;

// must-not-fire: deprecation_without_replacement -- a name in words
/** @deprecated Use connect instead. */
export declare function attach(): void;

// must-not-fire: deprecation_without_replacement -- another package
/** @deprecated Moved to @example/net. */
export declare function bind(): void;

// must-not-fire: deprecation_without_replacement -- another tag
/** @readonly */
export declare const LIMIT: number;

// must-not-fire: deprecation_without_replacement -- other words
/** @deprecated In favor of connect. */
export declare function link(): void;

// must-fire: deprecation_without_replacement -- it says that there is none
/** @deprecated No longer in use here. No replacement is planned. */
export declare function reset(): void;

export {};

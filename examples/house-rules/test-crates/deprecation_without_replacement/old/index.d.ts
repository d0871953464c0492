export declare function connect(options: Options): void;

interface Options {
  retries?: number;
}

export declare function open(): void;

export declare class Client {
  close(): void;
  send(data: string): void;
  send(data: number): void;
}

/** @deprecated Superseded: {@link connect}. */
export declare function dial(): void;

/** @deprecated Use connect instead. */
export declare function attach(): void;

/** @deprecated Moved to @example/net. */
export declare function bind(): void;

/** @readonly */
export declare const LIMIT: number;

/** @deprecated In favor of connect. */
export declare function link(): void;

export declare function reset(): void;

export {};

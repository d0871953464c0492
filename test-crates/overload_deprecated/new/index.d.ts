// must-fire: overload_deprecated -- one overload of three.
/** @deprecated Pass an object. */
export declare function listen(port: number): void;

// must-not-fire: overload_deprecated -- it was deprecated before.
/** @deprecated */
export declare function listen(path: string | URL): void;
export declare function listen(options: { port: number }): void;

// must-fire: overload_deprecated -- a constructor.
export declare class Server {
  /** @deprecated Use `listen`. */
  constructor();
}

// must-not-fire: overload_deprecated -- all overloads are deprecated, and so the function is.
/** @deprecated */
export declare function bind(port: number): void;
/** @deprecated */
export declare function bind(path: string): void;

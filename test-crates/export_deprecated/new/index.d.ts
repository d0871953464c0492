// must-fire: export_deprecated -- a function.
/** @deprecated Use `forecast`. */
export declare function predict(): string;

// must-fire: export_deprecated -- a class, once and not for its members.
/** @deprecated */
export declare class Barometer {
  /** @deprecated */
  read(): number;
}

// must-fire: export_deprecated -- a namespace, once and not for what is in it.
/** @deprecated */
export declare namespace imperial {
  /** @deprecated */
  const INCH: number;
}

// must-fire: export_deprecated -- only the second name of a function.
export declare function forecast(): string;
export {
  /** @deprecated */
  forecast as outlook,
};

// must-not-fire: export_deprecated -- it was deprecated before.
/** @deprecated Use `forecast`. */
export declare function guess(): string;

// must-fire: export_deprecated -- a function.
export declare function predict(): string;

// must-fire: export_deprecated -- a class, once and not for its members.
export declare class Barometer {
  read(): number;
}

// must-fire: export_deprecated -- a namespace, once and not for what is in it.
export declare namespace imperial {
  const INCH: number;
}

// must-fire: export_deprecated -- only the second name of a function.
export declare function forecast(): string;
export { forecast as outlook };

// must-not-fire: export_deprecated -- it was deprecated before.
/** @deprecated */
export declare function guess(): string;

// must-fire: namespace_missing -- once, and not for what is in it.
export declare namespace metric {
  function toMetres(feet: number): number;
  const FOOT: number;
}

// must-fire: namespace_missing -- it holds only types.
export declare namespace units {
  type Length = "m" | "ft";
}

// must-fire: namespace_missing -- a module that was exported as a namespace.
export * as angles from "./angles.js";

// Fires: a function whose name is a reserved word, in a namespace that stays.
export declare namespace cache {
  function read(): string;
  function remove(): void;
  export { read, remove as delete };
}

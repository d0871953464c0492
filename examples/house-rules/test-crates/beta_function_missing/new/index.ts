// must-not-fire: beta_function_missing -- it stays.
/** @beta */
export function batch(): void {}

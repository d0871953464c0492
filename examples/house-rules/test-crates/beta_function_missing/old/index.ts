// must-fire: beta_function_missing -- it is in beta, and goes.
/** @beta */
export function stream(): void {}

// must-not-fire: beta_function_missing -- it stays.
/** @beta */
export function batch(): void {}

// must-not-fire: beta_function_missing -- it goes, but alpha promises nothing.
/** @alpha */
export function probe(): void {}

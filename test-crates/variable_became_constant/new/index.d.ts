export declare namespace settings {
  // must-fire: variable_became_constant -- users could assign to it.
  const verbose: boolean;

  // must-not-fire: variable_became_constant -- it stays assignable.
  var indent: number;
}

// must-fire: variable_became_constant -- a global.
declare global {
  const LOG_LEVEL: string;
}

// must-not-fire: variable_became_constant -- an import could never be assigned to.
export declare const lineCount: number;

export {};

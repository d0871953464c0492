export declare namespace settings {
  // must-fire: variable_became_constant -- users could assign to it.
  let verbose: boolean;

  // must-not-fire: variable_became_constant -- it stays assignable.
  let indent: number;
}

// must-fire: variable_became_constant -- a global.
declare global {
  var LOG_LEVEL: string;
}

// must-not-fire: variable_became_constant -- an import could never be assigned to.
export declare let lineCount: number;

export {};

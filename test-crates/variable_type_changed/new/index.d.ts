// must-fire: variable_type_changed -- it may now be undefined.
export declare const homeFolder: string | undefined;

// must-fire: variable_type_changed -- another type altogether.
export declare const startedAt: Date;

// must-fire: variable_type_changed -- `any` let users read any property.
export declare const environment: unknown;

// must-not-fire: variable_type_changed -- it is narrower.
export declare const shell: string;

// must-not-fire: variable_type_changed -- the same union in another order.
export declare const lineEnding: "crlf" | "lf";

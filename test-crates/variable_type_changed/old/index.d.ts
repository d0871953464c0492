// must-fire: variable_type_changed -- it may now be undefined.
export declare const homeFolder: string;

// must-fire: variable_type_changed -- another type altogether.
export declare const startedAt: number;

// must-fire: variable_type_changed -- `any` let users read any property.
export declare const environment: any;

// must-not-fire: variable_type_changed -- it is narrower.
export declare const shell: string | null;

// must-not-fire: variable_type_changed -- the same union in another order.
export declare const lineEnding: "lf" | "crlf";

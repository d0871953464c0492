// must-fire: this_parameter_narrowed -- a union loses a member.
export declare function measure(this: string | number[], unit: string): number;

// must-not-fire: this_parameter_narrowed -- it accepts more.
export declare function trim(this: string): string;

// must-not-fire: this_parameter_narrowed -- it stays.
export declare function pad(this: string, width: number): string;

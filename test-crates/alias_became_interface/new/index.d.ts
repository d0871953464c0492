// must-fire: alias_became_interface -- users get values of it.
export interface Reading { celsius: number }
export declare function measure(): Reading;

// must-not-fire: alias_became_interface -- users only pass it.
export interface Range { low: number; high: number }
export declare function calibrate(range: Range): void;

// must-not-fire: alias_became_interface -- an index signature lets an interface pass for a record.
export interface Labels { [name: string]: string }
export declare function labels(): Labels;

// must-fire: index_signature_added -- users pass values of their own interfaces.
export interface Labels {
  [name: string]: string;
  title: string;
}
export declare function label(labels: Labels): void;

// must-not-fire: index_signature_added -- every object fits a signature of `any`.
export declare function trace(fields: { [name: string]: any; id: string }): void;

// must-not-fire: index_signature_added -- users only read this one.
export declare function totals(): { [name: string]: number; all: number };

// must-not-fire: index_signature_added -- it had one before.
export declare function tally(counts: { [name: string]: number }): void;

export interface Labels {
  title: string;
}
export declare function label(labels: Labels): void;

export declare function trace(fields: { id: string }): void;

export declare function totals(): { all: number };

export declare function tally(counts: { [name: string]: number | string }): void;

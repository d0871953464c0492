// must-fire: member_type_narrowed -- an option loses a member of its union.
export interface ChartOptions {
  legend?: "top" | "bottom" | false;
}
export declare function chart(options: ChartOptions): void;

// must-fire: member_type_narrowed -- in the elements of a list.
export declare function plot(series: { points: readonly number[] }[]): void;

// must-fire: member_type_narrowed -- `any` took everything.
export declare function annotate(note: { "aria-label": any }): void;

// must-not-fire: member_type_narrowed -- it accepts more.
export declare function zoom(options: { factor: number }): void;

// must-not-fire: member_type_narrowed -- users only read this one.
export declare function bounds(): { width: number | null };

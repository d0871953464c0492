// must-not-fire: umd_global_missing -- it gains one.
export declare function linear(): number;
export as namespace PlotterScales;

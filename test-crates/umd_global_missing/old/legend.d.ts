// must-not-fire: umd_global_missing -- it keeps its name.
export declare function legend(): string;
export as namespace PlotterLegend;

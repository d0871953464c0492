// must-not-fire: umd_global_missing -- all its declarations go, which is a break of its own.
export declare const dark: string;
export as namespace PlotterThemes;

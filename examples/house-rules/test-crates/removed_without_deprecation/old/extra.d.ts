// must-fire: removed_without_deprecation -- its entry point is gone
export declare const extra: string;

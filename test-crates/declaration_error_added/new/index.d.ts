export declare function open(): void;
// must-fire: declaration_error_added
export declare function attach(store: EdgeStore): void;
// must-not-fire: declaration_error_added -- the standard library has it
export declare function cache<Entry>(entries: WeakSet<Entry & object>): void;

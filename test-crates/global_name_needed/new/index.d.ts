export declare function open(): void;
// must-fire: global_name_needed
export declare function attach(store: EdgeStore): void;
// must-not-fire: global_name_needed -- the standard library has it
export declare function cache<Entry>(entries: WeakSet<Entry & object>): void;

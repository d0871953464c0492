export declare function sleep(milliseconds: number): void;

// must-not-fire: overload_added -- one overload is split in two, which is a break.
export declare function wake(id: string | number): void;

// must-not-fire: overload_added -- users implement this one.
export declare function setClock(clock: { (): number }): void;

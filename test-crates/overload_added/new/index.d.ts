export declare function sleep(milliseconds: number): void;

// must-fire: overload_added -- a function.
export declare function sleep(until: Date): void;

// must-not-fire: overload_added -- it is not public.
/** @internal */
export declare function sleep(ticks: bigint): void;

// must-not-fire: overload_added -- one overload is split in two, which is a break.
export declare function wake(id: string): void;
export declare function wake(id: number): void;

// must-not-fire: overload_added -- users implement this one.
export declare function setClock(clock: { (): number; (precise: true): bigint }): void;

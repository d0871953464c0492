// must-fire: callback_result_no_longer_ignored
export declare function onClose(listener: () => void | Promise<void>): void;

// must-not-fire: callback_result_no_longer_ignored -- anything still fits.
export declare function onOpen(listener: () => unknown): void;

// must-not-fire: callback_result_no_longer_ignored -- it never took a number.
export declare function onData(listener: () => void | boolean | Promise<void>): void;

// must-not-fire: callback_result_no_longer_ignored -- users call it, and do not write it.
export declare function flush(): void | Promise<void>;

export declare function onClose(listener: () => void): void;

export declare function onOpen(listener: () => void): void;

export declare function onData(listener: () => void | boolean): void;

export declare function flush(): void;

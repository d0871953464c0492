export declare const Queue: object;
export declare const Stack: object;
export declare const Heap: object;

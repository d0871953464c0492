export declare const Queue: object;
export declare const Stack: object;

// must-fire: callback_result_narrowed -- a callback may no longer be asynchronous.
export declare function beforeSend(hook: () => boolean): void;

// must-fire: callback_result_narrowed -- a method that users implement.
export interface Resolver {
  resolve(id: string): string;
}
export declare function addResolver(resolver: Resolver): void;

// must-not-fire: callback_result_narrowed -- it may return more.
export declare function afterSend(hook: () => string | undefined): void;

export interface Store {
  get(key: string): string;
  // must-fire: required_signature_added -- a method that users write gains an overload.
  get(keys: string[]): string[];
}
export declare function useStore(store: Store): void;

// must-fire: required_signature_added -- a factory gives way to a class.
export declare function register(plugin: new () => object): void;

// must-not-fire: required_signature_added -- users only call this one.
export declare function parse(text: string): object;
export declare function parse(bytes: number[]): object;

// must-not-fire: required_signature_added -- the one signature has changed, which is another lint's to find.
export declare function onClose(listener: (code: number | null) => void): void;

// must-not-fire: required_signature_added -- users write only some of its members, and never the type itself.
export interface Theme {
  color: string;
  (): string;
}
export declare function setTheme(theme: Partial<Theme>): void;

// must-not-fire: required_signature_added -- its overloads were edited, and none was added.
export declare function useTimer(timer: { (name: string, wait?: number | { limit: number }): void; (name: string | 1, wait?: number | { limit: number }): void }): void;

export interface Store {
  get(key: string): string;
}
export declare function useStore(store: Store): void;

export declare function register(plugin: () => object): void;

// must-not-fire: required_signature_added -- users only call this one.
export declare function parse(text: string): object;

// must-not-fire: required_signature_added -- the one signature has changed, which is another lint's to find.
export declare function onClose(listener: (code: number) => void): void;

// must-not-fire: required_signature_added -- users write only some of its members, and never the type itself.
export interface Theme {
  color: string;
}
export declare function setTheme(theme: Partial<Theme>): void;

// must-not-fire: required_signature_added -- its overloads were edited, and none was added.
export declare function useTimer(timer: { (name: string, timeout?: number): void; (name: string | 1, timeout?: number): void }): void;

export declare class Socket {
  on(event: "open", listener: () => void): this;
  on(event: "close", listener: (code: number) => void): this;
}

export interface Watcher {
  on(event: "add", listener: (path: string) => void): void;
}

interface ServerEvents {
  request: [url: string];
}
export declare class Emitter<Events extends Record<keyof Events, unknown[]>> {
  on<Name extends keyof Events>(event: Name, listener: (...args: Events[Name]) => void): this;
}
export declare class Server extends Emitter<ServerEvents> {}

type Listener<Events, Name> = Name extends keyof Events ? (detail: Events[Name]) => void : never;
export interface Target<Events> {
  on<Name>(event: Name | keyof Events, listener: Listener<Events, Name>): void;
}
export declare const page: Target<{ load: number }>;

export declare function on(event: "exit", listener: () => void): void;

export interface Timer {
  on(event: "tick" | "stop" | "pause", listener: () => void): void;
  set(unit: "ms", listener: () => void): void;
}

export interface Bus {
  on(event: string, listener: () => void): void;
}

export interface Input {
  on(event: "key", listener: () => void, phase?: "capture"): void;
}

export interface Pointer {
  on(event: "move", listener: () => void, phase?: "capture"): void;
}

export interface Probe {
  /** @internal */
  on(event: "start", listener: () => void): void;
}

export {};

export declare class Socket {
  on(event: "open", listener: () => void): this;
  // must-fire: event_missing -- an overload
  on(event: "drain", listener: (bytes: number) => void): this;
  on(event: "close", listener: (code: number) => void): this;
}

export interface Watcher {
  // must-fire: event_missing -- two members of a union
  on(event: "add" | "change" | "unlink", listener: (path: string) => void): void;
}

interface ServerEvents {
  request: [url: string];
  upgrade: [protocol: string];
}
export declare class Emitter<Events extends Record<keyof Events, unknown[]>> {
  // must-fire: event_missing -- the event map of `Server`
  on<Name extends keyof Events>(event: Name, listener: (...args: Events[Name]) => void): this;
}
export declare class Server extends Emitter<ServerEvents> {}

type Listener<Events, Name> = Name extends keyof Events ? (detail: Events[Name]) => void : never;
export interface Target<Events> {
  // must-fire: event_missing -- it takes any name, but a listener only for those in the map of `page`
  on<Name>(event: Name | keyof Events, listener: Listener<Events, Name>): void;
}
export declare const page: Target<{ load: number; unload: number }>;

// must-fire: event_missing -- a function
export declare function on(event: "exit" | "signal", listener: () => void): void;

export interface Timer {
  // must-not-fire: event_missing -- the overloads became a union, and it gained an event
  on(event: "tick", listener: () => void): void;
  on(event: "stop", listener: () => void): void;
  // must-not-fire: event_missing -- another method
  set(unit: "ms" | "s", listener: () => void): void;
}

export interface Bus {
  // must-not-fire: event_missing -- it takes any event now
  on(event: "message", listener: () => void): void;
}

export interface Input {
  // must-not-fire: event_missing -- what it lost is no event
  on(event: "key" | number, listener: () => void, phase?: "capture" | "bubble"): void;
}

export interface Pointer {
  // must-fire: event_missing -- the word is still there, but not as an event
  on(event: "move" | "capture", listener: () => void, phase?: "capture"): void;
}

export interface Probe {
  // must-not-fire: event_missing -- it is not public
  /** @internal */
  on(event: "start" | "sample", listener: () => void): void;
}

export {};

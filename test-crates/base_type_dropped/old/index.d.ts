export declare class Emitter {
  emit(event: string): void;
}

// must-fire: base_type_dropped -- an exported base class.
export declare class Watcher extends Emitter {
  close(): void;
}

// must-fire: base_type_dropped -- a base class of the standard library.
export declare class WatchError extends Error {
  file: string;
}
export interface Named {
  name: string;
}

// must-fire: base_type_dropped -- an interface.
export interface Folder extends Named {
  depth: number;
}

// must-not-fire: base_type_dropped -- it declares the members itself.
export interface Link extends Named {
  target: string;
}

// must-not-fire: base_type_dropped -- users only write this one, so what breaks is the option that is gone.
export interface WatchOptions extends Named {
  recursive?: boolean;
}
export declare function watch(options: WatchOptions): void;

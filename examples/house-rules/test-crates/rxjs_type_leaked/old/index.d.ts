export declare function watch(): Promise<string>;

interface Sources {
  all: Map<string, string[]>;
}
export declare function merge(sources: Sources): void;

export declare class Feed {
  private source;
}

export {};

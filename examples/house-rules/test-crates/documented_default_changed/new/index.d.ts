interface Retry {
  // must-fire: documented_default_changed -- nothing else changes, and the type is not exported
  /**
   * @default 5
   * @example 5
   */
  limit?: number;
}

export interface Options {
  retry?: Retry;
  // must-fire: documented_default_changed -- the tag has its other name now
  /** @defaultValue "POST" */
  method?: string;
  // must-not-fire: documented_default_changed -- only the tag's name and the backticks differ
  /** @defaultValue `1000` */
  timeout?: number;
  // must-not-fire: documented_default_changed -- other words changed
  /**
   * Whether to log each request.
   * @default false
   * @example { verbose: true }
   */
  verbose?: boolean;
  // must-not-fire: documented_default_changed -- the default was not documented
  /** @default true */
  cache?: boolean;
}

export declare function get(options?: Options): void;

export {};

interface Retry {
  /**
   * @default 3
   * @example 5
   */
  limit?: number;
}

export interface Options {
  retry?: Retry;
  /** @default "GET" */
  method?: string;
  /** @default 1000 */
  timeout?: number;
  /**
   * Whether to log.
   * @default false
   * @example true
   */
  verbose?: boolean;
  /** @since 1.0.0 */
  cache?: boolean;
}

export declare function get(options?: Options): void;

export {};

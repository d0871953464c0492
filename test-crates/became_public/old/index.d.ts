// must-fire: became_public -- an export.
/** @beta */
export declare function stream(): void;
export interface StreamOptions {
  // must-fire: became_public -- a member.
  /** @experimental */
  backpressure?: boolean;
}

// must-not-fire: became_public -- it only has another non-public tag.
/** @alpha */
export declare function multiplex(): void;

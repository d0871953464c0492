// must-fire: became_public -- an export.
export declare function stream(): void;
export interface StreamOptions {
  // must-fire: became_public -- a member.
  backpressure?: boolean;
}

// must-not-fire: became_public -- it only has another non-public tag.
/** @beta */
export declare function multiplex(): void;

// must-fire: became_non_public -- an export, once and not for its members.
/** @internal */
export declare class Scheduler {
  tick(): void;
}
export interface Job {
  // must-fire: became_non_public -- a member.
  /** @experimental */
  priority: number;
  name: string;
}

// must-not-fire: became_non_public -- it was not public before.
/** @internal */
export declare function drain(): void;

// must-not-fire: became_non_public -- the tag is of no consequence.
/** @see Job */
export declare function pause(): void;

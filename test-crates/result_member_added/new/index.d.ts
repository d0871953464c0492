interface Usage {
  used: number;

  // must-fire: result_member_added -- a result that is not exported.
  free: number;

  // must-not-fire: result_member_added -- it is not public.
  /** @internal */
  inodes: number;
}
export declare function diskUsage(): Usage;

// must-not-fire: result_member_added -- it is sealed.
/** @sealed */
interface Volume {
  name: string;
  size: number;
}
export declare function volume(): Volume;

// must-not-fire: result_member_added -- an index signature covered the name, so it is a break.
export declare function mounts(): { [path: string]: any; count: number };

// must-not-fire: result_member_added -- the new member is optional.
export declare function quota(): { limit: number; grace?: number };

export {};

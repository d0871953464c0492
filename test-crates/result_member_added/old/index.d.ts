interface Usage {
  used: number;
}
export declare function diskUsage(): Usage;

// must-not-fire: result_member_added -- it is sealed.
/** @sealed */
interface Volume {
  name: string;
}
export declare function volume(): Volume;

// must-not-fire: result_member_added -- an index signature covered the name, so it is a break.
export declare function mounts(): { [path: string]: any };

// must-not-fire: result_member_added -- the new member is optional.
export declare function quota(): { limit: number };

export {};

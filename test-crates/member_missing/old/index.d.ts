export declare class Playlist {
  // must-fire: member_missing -- a method.
  shuffle(): void;

  // must-fire: member_missing -- a static member.
  static empty: Playlist;

  // must-fire: member_missing -- a name that is no identifier.
  "play-count": number;

  // must-fire: member_missing -- a member keyed by a unique symbol.
  [OWNER]: string;

  // must-not-fire: member_missing -- a private member.
  private position;

  // must-not-fire: member_missing -- it was never public.
  /** @internal */
  rebuild(): void;

  title: string;
}
export declare const OWNER: unique symbol;

// must-fire: member_missing -- an optional option, which only a fresh literal shows.
export declare function play(options: { volume?: number; fade?: boolean }): void;

// must-fire: member_missing -- deep in a recursive type that is not exported.
interface Album {
  sequel?: Album;
  artist: { name: string; country: string };
}
export declare function nowPlaying(): Album;

// must-fire: member_missing -- once at the base, and not for what inherits it.
export interface Track {
  seconds: number;
  bitrate: number;
}
export interface Podcast extends Track {
  host: string;
}

// must-not-fire: member_missing -- it moves to the base.
export declare class Device {
  id: string;
}
export declare class Speaker extends Device {
  mute(): void;
}

// must-not-fire: member_missing -- users neither get nor write this one.
/** @sealed */
interface Licence {
  key: string;
  expires: number;
}
export declare function unlock(licence: Licence): void;

export {};

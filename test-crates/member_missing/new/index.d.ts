export declare class Playlist {
  title: string;
}
export declare const OWNER: unique symbol;

// must-fire: member_missing -- an optional option, which only a fresh literal shows.
export declare function play(options: { volume?: number }): void;

// must-fire: member_missing -- deep in a recursive type that is not exported.
interface Album {
  sequel?: Album;
  artist: { name: string };
}
export declare function nowPlaying(): Album;

// must-fire: member_missing -- once at the base, and not for what inherits it.
export interface Track {
  seconds: number;
}
export interface Podcast extends Track {
  host: string;
}

// must-not-fire: member_missing -- it moves to the base.
export declare class Device {
  mute(): void;
  id: string;
}
export declare class Speaker extends Device {}

// must-not-fire: member_missing -- users neither get nor write this one.
/** @sealed */
interface Licence {
  key: string;
}
export declare function unlock(licence: Licence): void;

export {};

// must-fire: no_longer_sealed -- the tag is gone.
export interface Session {
  id: string;
}
declare const verified: unique symbol;

// must-fire: no_longer_sealed -- the member that outsiders could not name is gone.
export interface Credential {
  user: string;
}

// must-not-fire: no_longer_sealed -- it stays sealed.
/** @sealed */
export interface Grant {
  scope: string;
  expires?: number;
}

// must-not-fire: no_longer_sealed -- users cannot name it.
interface Nonce {
  value: string;
}
export declare function nonce(): Nonce;

export {};

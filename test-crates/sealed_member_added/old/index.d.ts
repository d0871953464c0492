/** @sealed */
export interface Ticket {
  seat: string;
}
declare const issued: unique symbol;

// must-fire: sealed_member_added -- outsiders cannot name one of its members.
export interface Pass {
  [issued]: true;
}
export declare function admit(ticket: Ticket, pass: Pass): void;

// must-not-fire: sealed_member_added -- an index signature covered the name, so it is a break.
/** @sealed */
export interface Stubs {
  [seat: string]: any;
}

export {};

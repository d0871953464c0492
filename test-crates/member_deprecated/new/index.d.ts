export declare class Mailbox {
  // must-fire: member_deprecated -- a method.
  /** @deprecated Use `fetch`. */
  poll(): void;

  // must-not-fire: member_deprecated -- it was deprecated before.
  /** @deprecated */
  unread: number & {};
  fetch(): void;
}

// must-fire: member_deprecated -- an option in a type that is not exported.
export declare function send(options: {
  /** @deprecated */
  urgent?: boolean;
}): void;

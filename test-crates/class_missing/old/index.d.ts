// must-fire: class_missing -- once, and not for its members.
export declare class Ledger {
  balance: number;
  post(amount: number): void;
}

// must-fire: class_missing -- a class that cannot be constructed.
export declare abstract class Journal<Entry extends { id: string }> {
  private constructor();
  abstract latest(): Entry;
}

// must-fire: class_missing -- only its type was exported.
declare class Cursor {
  advance(): void;
}
export type { Cursor };

// must-not-fire: class_missing -- it is declared under another name, and exported under the old one.
export declare class Account {
  owner: string;
}

// must-not-fire: class_missing -- it was never public.
/** @internal */
export declare class AuditTrail {}

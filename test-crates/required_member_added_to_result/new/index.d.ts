// must-fire: required_member_added_to_result -- an exported result.
export interface Invoice {
  total: number;
  tax: number;
}
export declare function bill(): Invoice;

// must-fire: required_member_added_to_result -- a handle, although the API also accepts it.
export interface Till {
  open(): void;
  close(): void;
}
export declare function openTill(): Till;
export declare function audit(till: Till): void;

// must-not-fire: required_member_added_to_result -- the new member is optional.
export interface Refund {
  amount: number;
  reason?: string;
}
export declare function refund(): Refund;

// must-fire: required_member_added_to_result -- no call needs a whole one.
export interface Discount {
  percent: number;
  code: string;
}
export declare function applyDiscount(discount: Partial<Discount>): void;

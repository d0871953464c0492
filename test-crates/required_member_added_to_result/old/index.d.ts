// must-fire: required_member_added_to_result -- an exported result.
export interface Invoice {
  total: number;
}
export declare function bill(): Invoice;

// must-fire: required_member_added_to_result -- a handle, although the API also accepts it.
export interface Till {
  open(): void;
}
export declare function openTill(): Till;
export declare function audit(till: Till): void;

// must-not-fire: required_member_added_to_result -- the new member is optional.
export interface Refund {
  amount: number;
}
export declare function refund(): Refund;

// must-fire: required_member_added_to_result -- no call needs a whole one.
export interface Discount {
  percent: number;
}
export declare function applyDiscount(discount: Partial<Discount>): void;

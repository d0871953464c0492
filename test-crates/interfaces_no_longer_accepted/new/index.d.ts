// must-fire: interfaces_no_longer_accepted
export declare function log(fields: Record<string, unknown>): void;

// must-not-fire: interfaces_no_longer_accepted -- it took no interface before either.
export declare function tag(labels: Record<string, unknown>): void;

// must-not-fire: interfaces_no_longer_accepted -- literals fail too, which is another lint's finding.
export declare function count(totals: Record<string, number>): void;

// must-not-fire: interfaces_no_longer_accepted -- users only read it.
export declare function headers(): Record<string, unknown>;

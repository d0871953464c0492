// must-fire: class_no_longer_abstract -- it can be constructed.
export declare abstract class Shape {}

// must-not-fire: class_no_longer_abstract -- it stays abstract.
export declare abstract class Solid {}

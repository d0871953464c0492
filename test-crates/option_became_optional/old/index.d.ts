// must-fire: option_became_optional -- an option.
export declare function publish(options: { retain: boolean }): void;

// must-not-fire: option_became_optional -- users also read this one, so it is a break.
export interface Envelope {
  sender: string;
}

// must-not-fire: option_became_optional -- it was optional before.
export declare function replay(options: { limit?: number }): void;

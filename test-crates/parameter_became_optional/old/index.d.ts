// must-fire: parameter_became_optional -- it becomes optional.
export declare function subscribe(topic: string): void;

// must-fire: parameter_became_optional -- a rest parameter takes its argument.
export declare function mute(topic: string): void;

// must-not-fire: parameter_became_optional -- it was optional before.
export declare function unsubscribe(topic?: string): void;

// must-not-fire: parameter_became_optional -- users also implement this one, so it is a break.
export type Matcher = (topic: string) => boolean;

// must-not-fire: parameter_became_optional -- users supply this constructor, so it is a break.
export declare function setBroker(broker: new (url: string) => object): void;

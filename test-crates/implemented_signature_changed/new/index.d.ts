// must-fire: implemented_signature_changed -- a constructor that users supply.
export declare function registerWidget(widget: new (host: string | null) => object): void;

// must-fire: implemented_signature_changed -- a generic function that users supply.
export declare function setCloner(clone: <Value extends unknown>(value: Value) => Value): void;

// must-not-fire: implemented_signature_changed -- only a parameter's name changes.
export declare function registerLayout(layout: new (parent: string) => object): void;

// must-fire: implemented_signature_changed -- an abstract class will no longer do.
export declare function registerBase(base: new () => object): void;

// must-fire: callback_parameter_became_optional -- the argument may be left out.
export declare function onSaved(listener: (file: string) => void): void;

// must-not-fire: callback_parameter_became_optional -- it could be left out before.
export declare function onFailed(listener: (cause?: Error) => void): void;

// must-not-fire: callback_parameter_became_optional -- users pass this one.
export declare function save(file: string): void;

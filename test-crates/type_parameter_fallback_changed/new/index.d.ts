// must-fire: type_parameter_fallback_changed -- only the result has it.
export declare function readToken<Claims extends object>(token: string): Claims;

// must-fire: type_parameter_fallback_changed -- a callback is handed it.
export declare function subscribe<Message>(listener: (message: Message) => void): void;

// must-not-fire: type_parameter_fallback_changed -- the old constraint has become the default.
export declare function readHeader<Header extends object = { name: string }>(line: string): Header;

// must-not-fire: type_parameter_fallback_changed -- every call has an argument that tells it.
export declare function freeze<Value extends object>(value: Value): Value;

// must-not-fire: type_parameter_fallback_changed -- only its name changes.
export declare function readCookie<Cookies extends { path: string }>(text: string): Cookies;

// must-not-fire: type_parameter_fallback_changed -- it only names a type that is worked out from another.
export declare function readField<Row, Key extends PropertyKey>(row: Row): Key;

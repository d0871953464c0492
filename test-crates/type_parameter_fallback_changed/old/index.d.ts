// must-fire: type_parameter_fallback_changed -- only the result has it.
export declare function readToken<Claims extends { subject: string }>(token: string): Claims;

// must-fire: type_parameter_fallback_changed -- a callback is handed it.
export declare function subscribe<Message extends { topic: string }>(listener: (message: Message) => void): void;

// must-not-fire: type_parameter_fallback_changed -- the old constraint has become the default.
export declare function readHeader<Header extends { name: string }>(line: string): Header;

// must-not-fire: type_parameter_fallback_changed -- every call has an argument that tells it.
export declare function freeze<Value extends { id: string }>(value: Value): Value;

// must-not-fire: type_parameter_fallback_changed -- only its name changes.
export declare function readCookie<Jar extends { path: string }>(text: string): Jar;

// must-not-fire: type_parameter_fallback_changed -- it only names a type that is worked out from another.
export declare function readField<Row, Key extends keyof Row>(row: Row): Key;

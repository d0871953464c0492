// must-fire: type_opened -- further keys may hold anything.
export declare function send(body: { [name: string]: unknown; text: string }): void;

// must-not-fire: type_opened -- further keys must hold strings.
export declare function sign(claims: { [name: string]: string; subject: string }): void;

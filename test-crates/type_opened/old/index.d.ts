export declare function send(body: { text: string }): void;

export declare function sign(claims: { subject: string }): void;

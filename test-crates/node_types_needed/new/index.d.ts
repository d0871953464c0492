export declare function digest(text: string): string;
// must-not-fire: node_types_needed -- a standard type
export declare function digestBytes(bytes: Uint8Array): string;
// must-fire: node_types_needed
export declare function digestBuffer(bytes: Buffer): string;

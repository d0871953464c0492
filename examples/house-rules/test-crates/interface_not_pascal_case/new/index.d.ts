// must-fire: interface_not_pascal_case
export interface requestOptions {}

export declare namespace http {
  // must-fire: interface_not_pascal_case -- in a namespace
  interface Status_Line {}
}

// must-fire: interface_not_pascal_case -- it is the exported name that counts
interface Headers {}
export type { Headers as headers };

// must-fire: interface_not_pascal_case -- a default export goes by its declared name
export default interface client {}

// must-not-fire: interface_not_pascal_case -- it is in PascalCase
export interface HTTP2Options {}

// must-not-fire: interface_not_pascal_case -- it is exported under a good name
interface raw_body {}
export type { raw_body as Body };

// must-not-fire: interface_not_pascal_case -- no interface
export type port = number;

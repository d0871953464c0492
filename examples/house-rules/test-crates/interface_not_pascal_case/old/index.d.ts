export interface HTTP2Options {}

interface raw_body {}
export type { raw_body as Body };

export type port = number;

export type Sink = (line: string) => void;

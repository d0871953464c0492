export type Level = "info";
export type Sink = (line: string) => void;

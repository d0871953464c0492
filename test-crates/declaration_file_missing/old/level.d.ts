export type Level = "info";

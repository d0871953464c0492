export const root = ".";

export const quote = String;

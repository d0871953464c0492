export const sep = "/";

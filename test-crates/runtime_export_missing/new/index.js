export const encode = (text) => text;

export const limit = (value) => value;

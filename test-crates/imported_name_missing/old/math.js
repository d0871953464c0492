export const clamp = (value) => value;

export const units = [];

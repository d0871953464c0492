const data = { small: 1 };
export const sizes = Object.values(data);

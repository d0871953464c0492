export const root = ".";
export const file = () => ".";

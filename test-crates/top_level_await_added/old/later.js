export const port = async () => 80;

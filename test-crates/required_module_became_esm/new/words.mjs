// Fires: the entry point itself.
export const words = [];
export default { words };

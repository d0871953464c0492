// Fires: this file is left out, and `./files` is closed to browsers.
export const read = () => {};

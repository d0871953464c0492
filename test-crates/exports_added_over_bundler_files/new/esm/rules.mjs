// Fires: it is not listed.
export const rules = [];

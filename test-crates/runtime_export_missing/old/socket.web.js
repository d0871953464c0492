export const open = () => {};
// must-fire: runtime_export_missing -- Node never gets here, so there is no witness
export const upgrade = () => {};

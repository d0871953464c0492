export const now = Date.now;
// must-fire: runtime_export_missing -- under one condition
export const uptime = () => 0;

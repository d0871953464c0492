export const now = Date.now;
export const uptime = () => 0;

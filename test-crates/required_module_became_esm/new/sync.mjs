// Near miss: only a Node that can require it is sent here.
export const now = 1;
export default { now };

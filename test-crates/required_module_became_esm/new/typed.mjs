// Near miss: the declarations show it, and another lint reports that.
export const size = 1;
export default { size };

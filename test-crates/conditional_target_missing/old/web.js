// Fires: `./dom`, which only browsers had. Near miss: `./paint` has an invalid target, which is another lint's.
export const read = () => {};

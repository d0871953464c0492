// Near misses: the root falls back on this file, and `./old` is gone under every condition.
export const read = () => {};
